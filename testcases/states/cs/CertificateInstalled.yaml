state: CertificateInstalled
purpose: The station has stored a root certificate.
source: {edition: 2025-12-03, page: 576}
params:
  type: CSMSRootCertificate
  name: null  # in the test PKI; by default the CSMS root in use, or the manufacturer root

main:
  - step: 1-2
    send: InstallCertificate
    with:
      certificateType: "{{ type }}"
      certificate: "{{ certificate(name or (csms_root() if type == 'CSMSRootCertificate' else 'manufacturer-root')) }}"
    check:
      status: Accepted
