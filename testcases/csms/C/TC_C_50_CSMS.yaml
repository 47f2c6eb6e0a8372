id: TC_C_50_CSMS
name: Authorization using Contract Certificates 15118 - Online - Local contract certificate validation - Accepted
purpose: A CSMS checks a contract's hash data by OCSP, and accepts it.
source: {edition: 2025-12-03, page: 671}
use_cases: [C07]
requirements: [C07.FR.04]
certification: {profile: iso-15118}

before:
  - use: EVConnectedPreSession

main:
  - let: {contract: "{{ new_contract() }}"}
  - step: 1-4
    send: Authorize
    with: {idToken: "{{ contract.token }}", iso15118CertificateHashData: "{{ contract.ocsp_data }}"}
    check:
      idTokenInfo.status: Accepted
      certificateStatus: Accepted
  - step: 2
    assert: ocsp_was_asked(contract.ocsp_data[0])
    says: the OCSP responder is asked about the contract (is iso15118.ocsp_url within the CSMS's reach?)
    proved_by: skips-ocsp
  - step: 2
    assert: all([ocsp_was_asked(each) for each in contract.ocsp_data])
    says: the OCSP responder is asked about both sub-CAs
    requirement: C07.FR.05
    proved_by: skips-ocsp-of-sub-cas
  - step: 5-6
    send: TransactionEvent
    with: {eventType: Updated, triggerReason: Authorized, idToken: "{{ contract.token }}"}
    check:
      idTokenInfo.status: Accepted
  - reached: Authorized
  - step: 7
    use: EnergyTransferStarted
