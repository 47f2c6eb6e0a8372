id: TC_H_19_CSMS
name: Reserve a specific EVSE - Use a reserved EVSE with GroupId
purpose: A CSMS reserves an EVSE for a group of tokens.
source: {edition: 2025-12-03, page: 746}
use_cases: [H01, H03]
certification:
  profile: core
  when: feature("R-0")

main:
  - step: 1-4
    use: Reserved
    with: {group: "{{ values.group_idtoken }}"}
