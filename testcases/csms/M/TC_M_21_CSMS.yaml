id: TC_M_21_CSMS
name: Delete a certificate from a Charging Station - Failed
purpose: A CSMS copes with a certificate that the station fails to delete.
source: {edition: 2025-12-03, page: 840}
use_cases: [M04]
requirements: [M04.FR.01, M04.FR.07]
certification: {profile: core}

before:
  - use: CertificateInstalled
    with: {type: CSMSRootCertificate}

main:
  - let: {listed: "{{ hash_data(csms_root(), 'SHA256') }}"}
  # A CSMS may send both requests on one action of its operator, or list the certificates again.
  - answer: GetInstalledCertificateIds
    reply:
      status: Accepted
      certificateHashDataChain: [{certificateType: CSMSRootCertificate, certificateHashData: "{{ listed }}"}]
  - answer: DeleteCertificate
    reply: {status: Failed}
  - request: GetInstalledCertificateIds
    with: {certificateType: [CSMSRootCertificate]}
  - step: 1-2
    expect: GetInstalledCertificateIds
    check:
      certificateType: {contains: CSMSRootCertificate, or_absent: true, proved_by: lists-wrong-certificates}
  - request: DeleteCertificate
    with: {certificateHashData: "{{ listed }}"}
  - step: 3-4
    expect: DeleteCertificate
    since: 1
    check:
      certificateHashData: "{{ listed }}"
