id: TC_A_01_CS
name: Basic Authentication - Valid username/password combination
purpose: A station presents its identity and its password when it connects.
source: {edition: 2025-12-03, page: 4}
use_cases: [A00, B01]
requirements: [A00.FR.202, A00.FR.203, A00.FR.204, A00.FR.205, A00.FR.301, A00.FR.302, A00.FR.304, B01.FR.01, B01.FR.05, B01.FR.09]
certification: {profile: core}
prerequisites:
  needs:
    - that: link.security_profile < 3
      says: the station is on security profile 1 or 2
    # Only this password gets in, so its rules fall on the configuration. Part 6 has 40 characters, and A00.FR.205 leads.
    - that: 16 <= password_length() <= 64 and has_password_string()
      says: "station.password has 16 to 64 characters, all of them letters, digits or * - _ = : + | @ ."

before:
  - use: Booting

main:
  # The endpoint takes only Basic with the identity of the URL and the configured password.
  - step: 1
    expect: Connection
    where: {credentials: present}  # it got as far as HTTP
    check:
      credentials: {is: configured, proved_by: password-in-hex-after-reset}
      reason: {present: false, says: no reason to turn it away, proved_by: password-in-hex-after-reset}
  - step: 1
    use: Booted
