#!/usr/bin/env bash
# Gradescope runs this once, to build the image. lpgrade needs only Java 17 or later.
set -euo pipefail
cd "$(dirname "$0")"

has() { command -v "$1" >/dev/null; }
runs_lpgrade() { "$1" -jar lpgrade.jar --version >/dev/null 2>&1; }

# Ends the script if the package gave us a Java that will do. An image's older Java may stay the default one.
finish_with() {
  hash -r
  if runs_lpgrade java; then exit 0; fi
  local file
  for file in $("$@" 2>/dev/null); do
    if [[ $file == */bin/java ]] && runs_lpgrade "$file"; then
      echo "$file" >java-path
      exit 0
    fi
  done
}

if runs_lpgrade java; then exit 0; fi

# Each release of a system carries only some versions of Java.
if has apt-get; then
  export DEBIAN_FRONTEND=noninteractive
  apt-get update || echo "Could not refresh the list of packages; trying the old one." >&2
  for version in 17 21 25; do
    package=openjdk-$version-jre-headless
    if apt-get install -y --no-install-recommends "$package"; then finish_with dpkg -L "$package"; fi
  done
else
  for manager in dnf microdnf yum; do
    has "$manager" || continue
    for version in 17 21 25 latest; do
      package=java-$version-openjdk-headless
      if "$manager" install -y "$package"; then finish_with rpm -ql "$package"; fi
    done
    break
  done
fi

echo "${t("gradescope.no-java")}" >&2
exit 1
