state: GetInstalledCertificates
purpose: The CSMS has asked for the certificates of one type, and got their hash data.
source: {edition: 2025-12-03, page: 911}
params:
  type: CSMSRootCertificate
  root: "{{ csms_root() if type == 'CSMSRootCertificate' else 'manufacturer-root' }}"
  algorithm: SHA256

main:
  - request: GetInstalledCertificateIds
    with: {certificateType: ["{{ type }}"]}
  - step: 1-2
    expect: GetInstalledCertificateIds
    check:
      certificateType: {is: ["{{ type }}"]}
    reply:
      status: Accepted
      certificateHashDataChain:
        - {certificateType: "{{ type }}", certificateHashData: "{{ hash_data(root, algorithm) }}"}
