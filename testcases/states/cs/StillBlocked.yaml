state: StillBlocked
purpose: The connectors that a waiting firmware update has made Unavailable are still so.
params:
  blocked: []

main:
  - assert: all([status_of(each) == "Unavailable" for each in blocked])
    says: the free connectors stay Unavailable while the update waits
    proved_by: firmware-unblocks-early
