id: TC_023_3_CSMS
name: Start Charging Session - Authorize blocked
purpose: The central system answers Blocked for a tag of that standing.
source: {edition: "2024-04", page: 117}
profile: core
main:
  - step: 1-2
    send: Authorize
    with: {idTag: "{{ tags.blocked }}"}
    check:
      idTagInfo.status: Blocked
