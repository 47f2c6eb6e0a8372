id: TC_C_51_CSMS
name: Authorization using Contract Certificates 15118 - Online - Local contract certificate validation - Rejected
purpose: A CSMS refuses a contract that the OCSP responder calls revoked.
source: {edition: 2025-12-03, page: 672}
use_cases: [C07]
requirements: [C07.FR.16]
certification: {profile: iso-15118}

before:
  - use: EVConnectedPreSession

main:
  # Part 6 slips in steps 1 and 3: by its prerequisites the token is the eMAID, and the certificate is revoked.
  - let: {contract: "{{ new_contract(revoked=true) }}"}
  - step: 1-4
    send: Authorize
    with: {idToken: "{{ contract.token }}", iso15118CertificateHashData: "{{ contract.ocsp_data }}"}
    check:
      idTokenInfo.status: Invalid
      certificateStatus: CertificateRevoked
  - step: 2
    assert: ocsp_was_asked(contract.ocsp_data[0])
    says: the OCSP responder is asked about the contract (is iso15118.ocsp_url within the CSMS's reach?)
    proved_by: skips-ocsp
