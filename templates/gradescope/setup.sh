#!/usr/bin/env bash
# Gradescope runs this once, to build the image. lpgrade needs only Java 17 or later.
set -euo pipefail
if ! java -jar "$(dirname "$0")/lpgrade.jar" --version >/dev/null 2>&1; then
  apt-get update
  DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends openjdk-17-jre-headless
fi
