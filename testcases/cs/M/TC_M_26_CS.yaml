id: TC_M_26_CS
name: Certificate Installation EV - Success
purpose: A station passes on an EV's request for a contract, and the answer back.
source: {edition: 2025-12-03, page: 451}
use_cases: [M01]
requirements: [M01.FR.01]
certification: {profile: iso-15118}
prerequisites:
  needs:
    - that: has_exi()
      says: iso15118.exi_command is set, as a real EV takes only a real EXI message

before:
  - use: PlugAndChargePrepared
    with: {renews: false, ev: install}
  - answer: Get15118EVCertificate
    reply: {status: Accepted, exiResponse: "{{ exi_response(message) }}"}
  - use: EVConnectedPreSession

main:
  - step: 1-2
    expect: Get15118EVCertificate
    within: "{{ values.ev_start_time }}"
    check:
      action: Install
      exiRequest: {holds: is_exi(value), says: an EXI stream in base64, requirement: M01.FR.01}
    reply: {status: Accepted, exiResponse: "{{ exi_response(message) }}"}
    save: asked
  - let: {answer: "{{ exi_response(asked) }}"}  # a command that has failed ends the case here, as inconclusive
  - step: 3-4
    expect: Authorize
    reply: {idTokenInfo: {status: Accepted}, certificateStatus: Accepted}
