#!/bin/bash
source fail.sh
[ "${ATTEST,,}" = true ] || fail "attest must be true or false."
[ -n "$ACTIONS_ID_TOKEN_REQUEST_URL" ] ||
  fail "attest needs more permissions. Give the calling job id-token: write and attestations: write."
