id: TC_023_1_CSMS
name: Start Charging Session - Authorize invalid
purpose: The central system answers Invalid for a tag of that standing.
source: {edition: "2024-04", page: 116}
profile: core
main:
  - step: 1-2
    send: Authorize
    with: {idTag: "{{ tags.invalid }}"}
    check:
      idTagInfo.status: Invalid
