state: CertificateInstalled
purpose: The central system has sent a root certificate of the test PKI, and has had `status` for an answer.
source: {edition: "2026-02", page: 175}
params:
  type: CentralSystemRootCertificate
  name: "{{ csms_root() }}"
  status: Accepted

main:
  - request: InstallCertificate
    with: {certificateType: "{{ type }}", certificate: "{{ certificate(name) }}"}
  - step: 1-2
    expect: InstallCertificate
    reply: {status: "{{ status }}"}
    check:
      certificateType: "{{ type }}"
      certificate: {holds: "same_certificate(value, certificate(name))", says: the root that was asked for}
