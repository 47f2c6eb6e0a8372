id: TC_M_28_CSMS
name: Certificate Update EV - Success
purpose: A CSMS answers an EV's request to update its contract.
source: {edition: 2025-12-03, page: 843}
use_cases: [M02]
requirements: [M02.FR.01]
certification: {profile: iso-15118}
prerequisites:
  needs:
    - that: has_exi()
      says: iso15118.exi_command is set, as a real contract pool takes only a real EXI message

main:
  - let: {asked: "{{ exi_request('Update') }}"}
  - step: 1-2
    send: Get15118EVCertificate
    with: {action: Update, iso15118SchemaVersion: "{{ asked.iso15118SchemaVersion }}", exiRequest: "{{ asked.exiRequest }}"}
    check:
      status: Accepted
      exiResponse: {holds: is_exi(value), says: an EXI stream in base64}
