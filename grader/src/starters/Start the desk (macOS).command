#!/bin/sh
# Double-click this to open the instructor's desk.
"$(dirname "$0")/bin/lpgrade" desk "$@"
status=$?
# Terminal may close the window before anyone could read what went wrong. Above 128 is Ctrl+C or the like.
if [ "$status" -gt 0 ] && [ "$status" -le 128 ]; then
  echo "Press Return to close this window."
  read -r _
fi
exit "$status"
