state: SamplingIntervalJudged
purpose: Meter values were sampled at their interval, and the parts of one sample share a timestamp.
source: {edition: 2025-12-03, page: 314}
params:
  samples: []  # the messages that carry them
  context: Sample.Clock
  interval: "{{ values.aligned_interval }}"

main:
  - assert: sampling_interval(samples, context, interval) == interval
    says: "values with the context {{ context }} are sampled every {{ interval }} s"
    proved_by: samples-at-half-pace
  # Part 6 asks for equal timestamps; within the clock tolerance, a difference is a warning.
  - assert: timestamp_spread(samples, context) == 0
    says: the values of one sampling moment have the same timestamp
    warn: true
    proved_by: samples-stamped-apart
