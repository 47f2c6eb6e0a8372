id: TC_F_27_CS
name: Trigger message - NotImplemented
purpose: A station says so when it has not implemented the message that it is asked for.
source: {edition: 2025-12-03, page: 254}
use_cases: [F06]
requirements: [F06.FR.08]
certification:
  profile: core
  when: not feature("AQ-11")
prerequisites:
  applies:
    - that: not feature("AQ-11")
      says: the station has no combined certificate to sign

main:
  - step: 1-2
    send: TriggerMessage
    with: {requestedMessage: SignCombinedCertificate}
    check:
      status: NotImplemented

post:
  - requirement: F06.FR.05
    absent: SignCertificate
    during: "{{ timeouts.tolerance }}"
