id: TC_M_20_CSMS
name: Delete a certificate from a Charging Station - Success
purpose: A CSMS deletes a certificate by the hash data that the station gave, whatever their algorithm.
source: {edition: 2025-12-03, page: 839}
use_cases: [M04]
requirements: [M04.FR.01, M04.FR.07]
certification: {profile: core}

main:
  - for_each: '["SHA256", "SHA384", "SHA512"]'
    steps:
      - step: 1
        use: CertificateInstalled
        with: {type: CSMSRootCertificate}
      - let: {listed: "{{ hash_data(csms_root(), item) }}"}
      # A CSMS may send both requests on one action of its operator, or list the certificates again.
      - answer: GetInstalledCertificateIds
        reply:
          status: Accepted
          certificateHashDataChain: [{certificateType: CSMSRootCertificate, certificateHashData: "{{ listed }}"}]
      - answer: DeleteCertificate
        reply: {status: Accepted}
      - request: GetInstalledCertificateIds
        with: {certificateType: [CSMSRootCertificate]}
      - step: 2-3
        expect: GetInstalledCertificateIds
        check:
          certificateType: {contains: CSMSRootCertificate, or_absent: true, proved_by: lists-wrong-certificates}
      - request: DeleteCertificate
        with: {certificateHashData: "{{ listed }}"}
      - step: 4-5
        expect: DeleteCertificate
        since: 2
        check:
          certificateHashData: "{{ listed }}"
