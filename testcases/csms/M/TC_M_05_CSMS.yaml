id: TC_M_05_CSMS
name: Install CA certificate - Failed
purpose: A CSMS copes with a certificate that the station fails to install.
source: {edition: 2025-12-03, page: 830}
use_cases: [M05]
requirements: [M05.FR.01, M05.FR.03]
certification: {profile: core}

main:
  - request: InstallCertificate
    with: {certificateType: CSMSRootCertificate, certificate: "{{ certificate(csms_root()) }}"}
  - step: 1-2
    expect: InstallCertificate
    check:
      certificateType: CSMSRootCertificate
      certificate: {holds: read_certificate(value) != null, says: a certificate in PEM}
    reply: {status: Failed}
