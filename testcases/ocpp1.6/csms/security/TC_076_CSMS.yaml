id: TC_076_CSMS
name: Delete a specific certificate from the Charge Point
purpose: The central system deletes a root by the hash data that the charge point gave, whatever their algorithm.
source: {edition: "2026-02", page: 161}
profile: security

main:
  - for_each: '["SHA256", "SHA384", "SHA512"]'
    steps:
      - step: 1-2
        use: CertificateInstalled
        with: {name: other-csms-root}
      - let: {listed: "{{ hash_data('other-csms-root', item) }}"}
      # It may send both requests on one action of its operator, or ask for the list again.
      - answer: GetInstalledCertificateIds
        where: {certificateType: CentralSystemRootCertificate}
        reply: {status: Accepted, certificateHashData: ["{{ listed }}"]}
      - answer: DeleteCertificate
        reply: {status: Accepted}
      - request: GetInstalledCertificateIds
        with: {certificateType: CentralSystemRootCertificate}
      - step: 3-4
        expect: GetInstalledCertificateIds
        where: {certificateType: CentralSystemRootCertificate}
      - request: DeleteCertificate
        with: {certificateHashData: "{{ listed }}"}
      - step: 5-6
        expect: DeleteCertificate
        since: 3
        check:
          certificateHashData: "{{ listed }}"
      # Steps 7-8 are optional, and find the root gone.
      - answer: GetInstalledCertificateIds
        where: {certificateType: CentralSystemRootCertificate}
        reply: {status: NotFound}
