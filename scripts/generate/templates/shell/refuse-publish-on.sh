#!/bin/bash
source fail.sh
fail "publish-on must be tags or push."
