state: Iso15118RootInstalled
purpose: The station has the test PKI's V2G or MO root.
params:
  type: V2GRootCertificate

main:
  - use: CertificateInstalled
    with: {type: "{{ type }}", name: "{{ iso15118_root(type) }}"}
