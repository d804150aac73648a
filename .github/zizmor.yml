rules:
  unpinned-uses:
    config:
      policies:
        # The examples cannot name a commit of a debship that they do not know the owner of.
        OWNER/debship/*: ref-pin
        "*": hash-pin
