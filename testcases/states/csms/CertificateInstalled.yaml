state: CertificateInstalled
purpose: The CSMS has installed a root certificate of the test PKI on the played station.
source: {edition: 2025-12-03, page: 912}
params:
  type: CSMSRootCertificate
  root: "{{ csms_root() if type == 'CSMSRootCertificate' else 'manufacturer-root' }}"

main:
  - request: InstallCertificate
    with: {certificateType: "{{ type }}", certificate: "{{ certificate(root) }}"}
  - step: 1-2
    expect: InstallCertificate
    check:
      certificateType: "{{ type }}"
      certificate:
        holds: same_certificate(value, certificate(root))
        says: the certificate {{ root }} of the test PKI
    reply: {status: Accepted}
