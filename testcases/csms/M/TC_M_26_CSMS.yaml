id: TC_M_26_CSMS
name: Certificate Installation EV - Success
purpose: A CSMS answers an EV's request for a contract.
source: {edition: 2025-12-03, page: 842}
use_cases: [M01]
requirements: [M01.FR.01]
certification: {profile: iso-15118}
prerequisites:
  needs:
    - that: has_exi()
      says: iso15118.exi_command is set, as a real contract pool takes only a real EXI message

main:
  - let: {asked: "{{ exi_request('Install') }}"}
  - step: 1-2
    send: Get15118EVCertificate
    with: {action: Install, iso15118SchemaVersion: "{{ asked.iso15118SchemaVersion }}", exiRequest: "{{ asked.exiRequest }}"}
    check:
      status: Accepted
      exiResponse: {holds: is_exi(value), says: an EXI stream in base64}
