state: InstalledCertificatesReceived
purpose: The central system has been told the installed roots of a type.
source: {edition: "2026-02", page: 174}
params:
  type: CentralSystemRootCertificate
  name: csms-root
  algorithm: SHA256
main:
  - request: GetInstalledCertificateIds
    with: {certificateType: "{{ type }}"}
  - step: 1-2
    expect: GetInstalledCertificateIds
    where: {certificateType: "{{ type }}"}
    reply: {status: Accepted, certificateHashData: ["{{ hash_data(name, algorithm) }}"]}
