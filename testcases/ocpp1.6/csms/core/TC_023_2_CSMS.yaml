id: TC_023_2_CSMS
name: Start Charging Session - Authorize expired
purpose: The central system answers Expired for a tag of that standing.
source: {edition: "2024-04", page: 116}
profile: core
main:
  - step: 1-2
    send: Authorize
    with: {idTag: "{{ tags.expired }}"}
    check:
      idTagInfo.status: Expired
