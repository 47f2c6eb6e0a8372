state: GetInstalledCertificates
purpose: The CSMS has asked for the certificates of one type, and got their hash data.
source: {edition: 2023-06-30, page: 490}
params:
  type: CSMSRootCertificate
  root: "{{ csms_root() if type == 'CSMSRootCertificate' else 'manufacturer-root' }}"

main:
  - request: GetInstalledCertificateIds
    with: {certificateType: ["{{ type }}"]}
  - step: 1-2
    expect: GetInstalledCertificateIds
    check:
      certificateType: {is: ["{{ type }}"]}
    reply:
      status: Accepted
      certificateHashDataChain: [{certificateType: "{{ type }}", certificateHashData: "{{ hash_data(root) }}"}]
