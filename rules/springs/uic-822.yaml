pack: uic-822
standard: UIC 822
edition: "2003"
title: Acceptance of helical compression springs
stages: [production]
uses: [spring-endurance]

# A test that the category does not call for is judged all the same once it is recorded.
let:
  category: uic_822_category
  loaded: given(acceptance.loaded_length)
  sorted_by_height: given(acceptance.height_groups) or given(tests.height_group)
  # A drawing may tolerate the diameter by which the coil is given.
  outer_by_size: not given(acceptance.outer_diameter) and given(outer_diameter) and outer_diameter.min < outer_diameter.max
  inner_by_size: not given(acceptance.inner_diameter) and given(inner_diameter) and inner_diameter.min < inner_diameter.max
  endures: category == 1 or given(tests.endurance) or given(acceptance.endurance_cycles) or in_steps
  plan: samples(lot=lot.size)

tables:
  samples:
    title: Springs to be tested at acceptance, by the size of the lot
    source: Popa 2008, table 3.7, which cites the leaflet
    basis: secondary
    columns: {lot: number, hardness: number, hardness_share: "%", short: number, long: number, rate: number, cracks: number}
    keys: {lot: band}
    rows:
      - [10 .. 50, 5, 0, 5, 3, 3, 3]
      - [51 .. 150, 0, 6, 8, 4, 4, 4]
      - [151 .. 300, 0, 6, 12, 6, 5, 5]
      - [301 .. 500, 0, 6, 17, 9, 7, 7]
      - [501 .. 800, 0, 6, 23, 12, 9, 9]
      - [801 .. 1300, 0, 6, 30, 15, 11, 11]
      - [1301 .. 2000, 0, 6, 38, 19, 14, 14]
      - [2001 .. 3000, 0, 6, 47, 24, 17, 17]
    examples:
      - {lot: 10, hardness: 5, short: 5, long: 3, rate: 3, cracks: 3}
      - {lot: 150, hardness_share: 6, short: 8, long: 4, rate: 4, cracks: 4}
      - {lot: 300, hardness_share: 6, short: 12, long: 6, rate: 5, cracks: 5}
      - {lot: 500, hardness_share: 6, short: 17, long: 9, rate: 7, cracks: 7}
      - {lot: 800, hardness_share: 6, short: 23, long: 12, rate: 9, cracks: 9}
      - {lot: 1300, hardness_share: 6, short: 30, long: 15, rate: 11, cracks: 11}
      - {lot: 2000, hardness_share: 6, short: 38, long: 19, rate: 14, cracks: 14}
      - {lot: 3000, hardness_share: 6, short: 47, long: 24, rate: 17, cracks: 17}

example_bases:
  helical-spring:
    uic_822_category: 1
    ends: closed-ground
    wire_diameter: 31 mm
    mean_diameter: 163 mm
    free_length: 260 mm
    acceptance:
      reference_force: 880 daN
      loaded_length: 242 +1/-3 mm
      height_groups: {I: 239 .. 241 mm, II: 241.1 .. 243 mm}
      rate: 50.12 ± 4.01 daN/mm
      hardness: 45 .. 50 HRC
      elasticity: 2.5 %
      inner_diameter: 132 ± 1.3 mm
      squareness: 7.8 mm
      parallelism: 4.85 mm
      endurance_cycles: 4000000
      endurance_load: {lower_force: 20 kN, force: 40 kN, stroke: 40 mm}
      test_force: 4900 daN

names:
  height_change: [Change of height between two compressions, delta_H]
  height_group.least: [Least height of the marked group, H_min]
  height_group.most: [Greatest height of the marked group, H_max]
  endures: an endurance test is called for or recorded
  loaded: the drawing prescribes a height under load
  sorted_by_height: the springs are sorted into height groups
  outer_by_size: the coil is given by a toleranced outer diameter
  inner_by_size: the coil is given by a toleranced inner diameter
  plan: Sampling plan for a lot of this size
  group: Limits of the marked height group
  D_min: Least diameter on the drawing
  D_max: Greatest diameter on the drawing
  t_min: Least time under load
  f_min: Least arc height
  f_max: Greatest arc height
  n: [Springs tested, n_s]
  samples.hardness: Springs to test for hardness
  samples.hardness_share: Share of the lot to test for hardness
  samples.short: Springs to test for short elasticity
  samples.long: Springs to test for long elasticity
  samples.rate: Springs to test for rate
  samples.cracks: Springs to test for cracks

rules:
  - id: loaded-length
    title: Height under the reference force
    subject: Dimensions
    applies_to: helical-spring
    basis: secondary
    source: Popa 2008, section 3.2; the limits are the drawing's
    note: A drawing may tolerate the free length instead. It must tolerate one of the two.
    when: loaded or given(acceptance.reference_force) or given(tests.loaded_length) or free_length.min == free_length.max
    valid:
      acceptance.loaded_length.min < acceptance.loaded_length.max: the drawing's height needs its tolerance
      acceptance.reference_force > 0: the height needs its force
    require: all(acceptance.loaded_length.min <= L <= acceptance.loaded_length.max for L in tests.loaded_length)
    examples:
      - {expect: pass, given: {tests: {loaded_length: [239 mm, 243 mm]}}}
      - {expect: fail, given: {tests: {loaded_length: 243.1 mm}}}
      - {expect: fail, given: {tests: {loaded_length: 238.9 mm}}}
      - {expect: incomplete, given: {acceptance: ~}}
      - {expect: not-applicable, given: {acceptance: ~, free_length: 234 ± 2 mm}}

  - id: free-length
    title: Free length
    subject: Dimensions
    applies_to: helical-spring
    basis: secondary
    source: Popa 2008, sections 2.2.2 and 3.2; the limits are the drawing's
    note: A free length with no tolerance is taken as a dimension for reference.
    when: free_length.min < free_length.max
    require: all(free_length.min <= L_0 <= free_length.max for L_0 in tests.free_length)
    examples:
      - {expect: pass, given: {free_length: 234 ± 2 mm, tests: {free_length: [232 mm, 236 mm]}}}
      - {expect: fail, given: {free_length: 234 ± 2 mm, tests: {free_length: 236.1 mm}}}
      - {expect: fail, given: {free_length: 234 ± 2 mm, tests: {free_length: 231.9 mm}}}
      - {expect: not-applicable}

  - id: height-group
    title: Height within the marked group
    subject: Dimensions
    applies_to: helical-spring
    basis: unverified
    source: Popa 2008, tables 3.7, 3.16 and 3.17; the groups are the drawing's
    note: &selection >-
      For category 1, one source lists sorting by height where the other lists a deviation test. They are very
      likely one test, so either is accepted.
    when: sorted_by_height or category == 1 and not given(tests.deviation)
    let:
      group: height_group(groups=acceptance.height_groups, mark=tests.height_group)
    require: >-
      all(group.least <= L <= group.most for L in tests.loaded_length) if loaded
      else all(group.least <= L <= group.most for L in tests.free_length)
    examples:
      - {expect: pass, given: {tests: {height_group: I, loaded_length: [239 mm, 241 mm]}}}
      - {expect: fail, given: {tests: {height_group: I, loaded_length: 241.1 mm}}}
      - {expect: fail, given: {tests: {height_group: ii, loaded_length: 241 mm}}}
      - {expect: pass, given: {acceptance: {loaded_length: ~}, tests: {height_group: I, free_length: 240 mm}}}
      - {expect: incomplete, given: {tests: {height_group: III, loaded_length: 241 mm}}}
      - {expect: not-applicable, given: {uic_822_category: 2, acceptance: ~}}
      - {expect: not-applicable, given: {acceptance: ~, tests: {deviation: pass}}}
      - {expect: incomplete, given: {acceptance: ~}}

  - id: rate
    title: Measured rate
    subject: Rates
    applies_to: helical-spring
    basis: secondary
    source: Popa 2008, table 3.7 and eq. 3.2; the limits are the drawing's
    note: >-
      The leaflet's flexibility is the inverse of the rate.
      The Y25 paper asks for this test only where the drawing does, to approve a new type
      or process. Popa samples every lot, and the stricter of the two is followed.
    when: given(tests.rate) or not given(tests.rate_from_heights)
    valid:
      acceptance.rate.min < acceptance.rate.max: the drawing's rate needs its tolerance
    require: all(acceptance.rate.min <= R <= acceptance.rate.max for R in tests.rate)
    examples:
      - {expect: pass, given: {tests: {rate: [46.11 daN/mm, 54.13 daN/mm]}}}
      - {expect: fail, given: {tests: {rate: 46.1 daN/mm}}}
      - {expect: fail, given: {tests: {rate: 54.14 daN/mm}}}
      - {expect: incomplete, given: {acceptance: {rate: 50 daN/mm}, tests: {rate: 50 daN/mm}}}

  - id: rate-from-heights
    title: Rate from the heights under two loads
    subject: Rates
    applies_to: helical-spring
    basis: secondary
    source: Popa 2008, eq. 3.2; the limits are the drawing's
    when: given(tests.rate_from_heights)
    valid:
      acceptance.rate.min < acceptance.rate.max: the drawing's rate needs its tolerance
    require: >-
      all(acceptance.rate.min <= measured_rate(F_1=t.lower_force, F_2=t.upper_force, L_1=t.longer, L_2=t.shorter)
      <= acceptance.rate.max for t in tests.rate_from_heights)
    examples:  # 20 kN takes 36.95 to 43.37 mm
      - {expect: pass, given: {tests: {rate_from_heights: [&heights {lower_force: 5 kN, upper_force: 25 kN, longer: 250 mm, shorter: 213 mm}]}}}
      - {expect: fail, given: {tests: {rate_from_heights: [{<<: *heights, shorter: 213.1 mm}]}}}
      - {expect: fail, given: {tests: {rate_from_heights: [{<<: *heights, shorter: 206.6 mm}]}}}
      - {expect: not-applicable}

  - id: hardness
    title: Hardness
    subject: Material
    applies_to: helical-spring
    basis: secondary
    source: Y25 paper, table 4, and Popa 2008, section 3.2; the limits are the drawing's
    note: It is measured on an end coil. Scales are never converted. State the limits on the scale that was measured.
    when: category <= 2 or given(tests.hardness)
    valid:
      acceptance.hardness.min < acceptance.hardness.max: the drawing's hardness needs its tolerance
    require: all(acceptance.hardness.min <= H <= acceptance.hardness.max for H in tests.hardness)
    examples:
      - {expect: pass, given: {tests: {hardness: [45 HRC, 50 HRC]}}}
      - {expect: fail, given: {tests: {hardness: [46 HRC, 50.1 HRC]}}}
      - {expect: fail, given: {uic_822_category: 3, tests: {hardness: 44.9 HRC}}}
      - {expect: incomplete, given: {tests: {hardness: 450 HB}}}
      - {expect: incomplete, given: {uic_822_category: 2}}
      - {expect: not-applicable, given: {uic_822_category: 3}}

  - id: short-elasticity
    title: Change of height in the short elasticity test
    subject: Tests
    applies_to: helical-spring
    basis: secondary
    clause: "2.233"
    source: Y25 paper, table 4, and Popa 2008, section 3.2; the limit is the drawing's or the order's
    note: >-
      Popa's section 2.2.3 allows no change at all, section 3.2 a prescribed one, and the maker's plans 2.5 %.
      No source gives a figure of the leaflet's own.
    require: all(height_change(L_1=t.first, L_2=t.second) <= acceptance.elasticity for t in tests.short_elasticity)
    examples:
      - {expect: pass, given: {tests: {short_elasticity: [{first: 200 mm, second: 195 mm}]}}}
      - {expect: fail, given: {tests: {short_elasticity: [{first: 200 mm, second: 194.9 mm}]}}}
      - {expect: fail, given: {uic_822_category: 3, tests: {short_elasticity: [{first: 200 mm, second: 205.1 mm}]}}}
      - {expect: incomplete, given: {uic_822_category: 3}}

  - id: long-elasticity
    title: Change of height in the long elasticity test
    subject: Tests
    applies_to: helical-spring
    basis: secondary
    clause: "2.233"
    source: Y25 paper, table 4, and Popa 2008, section 3.2; the limit is the drawing's or the order's
    when: category <= 2 or given(tests.long_elasticity)
    require: all(height_change(L_1=t.first, L_2=t.second) <= acceptance.elasticity for t in tests.long_elasticity)
    examples:
      - {expect: pass, given: {tests: {long_elasticity: [{first: 200 mm, second: 195 mm}]}}}
      - {expect: fail, given: {tests: {long_elasticity: [{first: 200 mm, second: 194.9 mm}]}}}
      - {expect: fail, given: {uic_822_category: 3, tests: {long_elasticity: [{first: 200 mm, second: 205.1 mm}]}}}
      - {expect: incomplete, given: {uic_822_category: 2}}
      - {expect: not-applicable, given: {uic_822_category: 3}}

  - id: elasticity-load
    title: The elasticity tests were made at the test load
    subject: Tests
    applies_to: helical-spring
    basis: secondary
    source: Popa 2008, section 3.2 and tables 3.16 to 3.18; the test load is the drawing's
    limits: {share: 0.1, rounding: 2 %}
    parameters: [rounding]
    require: >-
      tests.elasticity_force >= acceptance.test_force
      and abs(tests.elasticity_reading_force / (share * acceptance.test_force) - 1) <= rounding
    out_of_scope: the elasticity tests must be made at the test load, and their heights read under a tenth of it
    compares_with: acceptance.test_force or tests.elasticity_force or tests.elasticity_reading_force
    assumes: the elasticity tests were made at the drawing's test load
    names: {share: [Share of the test load under which heights are read, c_P], rounding: [Accuracy of that force, r_P]}
    examples:
      - {expect: pass, given: {tests: {elasticity_force: 4900 daN, elasticity_reading_force: 499.7 daN}}}
      - {expect: pass, given: {tests: {elasticity_force: 4900 daN, elasticity_reading_force: 480.3 daN}}}
      - {expect: incomplete, given: {tests: {elasticity_force: 4900 daN, elasticity_reading_force: 499.9 daN}}}
      - {expect: incomplete, given: {tests: {elasticity_force: 4890 daN, elasticity_reading_force: 490 daN}}}

  - id: short-hold
    title: Time under load in the short elasticity test
    subject: Tests
    applies_to: helical-spring
    basis: secondary
    source: Popa 2008, section 3.2
    limits: {t_min: 2 min}
    require: tests.short_hold_time >= t_min
    unit: min
    out_of_scope: the test load must be held for 2 minutes
    compares_with: tests.short_hold_time
    assumes: the short elasticity test held its load for 2 minutes
    examples:
      - {expect: pass, given: {tests: {short_hold_time: 2 min}}}
      - {expect: incomplete, given: {tests: {short_hold_time: 119 s}}}

  - id: long-hold
    title: Time under load in the long elasticity test
    subject: Tests
    applies_to: helical-spring
    basis: secondary
    source: Popa 2008, section 3.2
    when: category <= 2 or given(tests.long_hold_time)
    limits: {t_min: 48 h}
    require: tests.long_hold_time >= t_min
    unit: h
    out_of_scope: the test load must be held for 48 hours
    compares_with: tests.long_hold_time
    assumes: the long elasticity test held its load for 48 hours
    examples:
      - {expect: pass, given: {tests: {long_hold_time: 48 h}}}
      - {expect: incomplete, given: {tests: {long_hold_time: 47.9 h}}}
      - {expect: not-applicable, given: {uic_822_category: 3}}

  - id: outer-diameter
    title: Outer diameter
    subject: Dimensions
    applies_to: helical-spring
    basis: secondary
    source: Popa 2008, section 2.2.2; the limits are the drawing's
    note: The drawing must tolerate the outer or the inner diameter.
    when: given(acceptance.outer_diameter) or outer_by_size or given(tests.outer_diameter) or not (given(acceptance.inner_diameter) or inner_by_size)
    let:
      D_min: outer_diameter.min if outer_by_size else acceptance.outer_diameter.min
      D_max: outer_diameter.max if outer_by_size else acceptance.outer_diameter.max
    valid:
      D_min < D_max: the drawing's outer diameter needs its tolerance
    require: all(D_min <= D_e <= D_max for D_e in tests.outer_diameter)
    examples:
      - {expect: pass, given: {acceptance: {outer_diameter: 114.4 ± 1.1 mm}, tests: {outer_diameter: [113.3 mm, 115.5 mm]}}}
      - {expect: fail, given: {acceptance: {outer_diameter: 114.4 ± 1.1 mm}, tests: {outer_diameter: 115.6 mm}}}
      - {expect: incomplete, given: {acceptance: ~}}
      - {expect: not-applicable}
      - {expect: fail, given: {mean_diameter: ~, outer_diameter: 194 ± 1 mm, tests: {outer_diameter: 195.1 mm}}}
      - {expect: not-applicable, given: {acceptance: ~, mean_diameter: ~, inner_diameter: 132 ± 1 mm}}

  - id: inner-diameter
    title: Inner diameter
    subject: Dimensions
    applies_to: helical-spring
    basis: secondary
    source: Popa 2008, section 2.2.2; the limits are the drawing's
    when: given(acceptance.inner_diameter) or inner_by_size or given(tests.inner_diameter)
    let:
      D_min: inner_diameter.min if inner_by_size else acceptance.inner_diameter.min
      D_max: inner_diameter.max if inner_by_size else acceptance.inner_diameter.max
    valid:
      D_min < D_max: the drawing's inner diameter needs its tolerance
    require: all(D_min <= D_i <= D_max for D_i in tests.inner_diameter)
    examples:
      - {expect: pass, given: {tests: {inner_diameter: [130.7 mm, 133.3 mm]}}}
      - {expect: fail, given: {tests: {inner_diameter: 130.6 mm}}}
      - {expect: incomplete}
      - {expect: pass, given: {acceptance: ~, mean_diameter: ~, inner_diameter: 132 ± 1 mm, tests: {inner_diameter: 131 mm}}}

  - id: squareness
    title: Squareness
    subject: Dimensions
    applies_to: helical-spring
    basis: secondary
    source: Popa 2008, section 2.2.2 and table 3.19; the limit is the drawing's
    require: all(e <= acceptance.squareness for e in tests.squareness)
    examples:
      - {expect: pass, given: {tests: {squareness: 7.8 mm}}}
      - {expect: fail, given: {tests: {squareness: 7.81 mm}}}

  - id: parallelism
    title: Parallelism of the end faces
    subject: Dimensions
    applies_to: helical-spring
    basis: secondary
    source: Popa 2008, section 2.2.2 and table 3.19; the limit is the drawing's
    require: all(e <= acceptance.parallelism for e in tests.parallelism)
    examples:
      - {expect: pass, given: {tests: {parallelism: 4.85 mm}}}
      - {expect: fail, given: {tests: {parallelism: 4.86 mm}}}

  - id: end-thickness
    title: Thickness of the end coil's tip
    subject: Dimensions
    applies_to: helical-spring
    basis: secondary
    source: Popa 2008, section 3.2, which cites the leaflet
    note: A drawing may allow more; a company pack can then override the limit.
    when: ends in ("closed-ground", "open-ground") or given(tests.end_thickness)
    limits: {share: 0.25}
    require: all(t <= share * wire_diameter.nominal for t in tests.end_thickness)
    names: {share: [Greatest thickness as a share of the wire diameter, c_t]}
    examples:
      - {expect: pass, given: {tests: {end_thickness: 7.75 mm}}}
      - {expect: fail, given: {tests: {end_thickness: 7.76 mm}}}
      - {expect: incomplete, given: {ends: open-ground}}
      - {expect: not-applicable, given: {ends: closed-unground}}

  - id: end-contact
    title: Contact of the end coil under the test load
    subject: Dimensions
    applies_to: helical-spring
    basis: secondary
    source: Popa 2008, section 3.2, which cites the leaflet
    when: ends in ("closed-ground", "open-ground") or given(tests.end_contact)
    limits: {share: 0.33}
    require: all(l >= share * mean_diameter for l in tests.end_contact)
    names: {share: [Least contact as a share of the mean diameter, c_l]}
    examples:
      - {expect: pass, given: {tests: {end_contact: 53.79 mm}}}
      - {expect: fail, given: {tests: {end_contact: 53.7 mm}}}
      - {expect: not-applicable, given: {ends: open-unground}}

  - id: appearance
    title: Appearance and marking
    subject: Tests
    applies_to: helical-spring
    basis: secondary
    source: Y25 paper, table 4, and Popa 2008, sections 2.2.1 and 2.2.3
    require: tests.appearance == "pass"
    examples:
      - {expect: pass, given: {tests: {appearance: pass}}}
      - {expect: fail, given: {tests: {appearance: fail}}}
      - {expect: incomplete, given: {uic_822_category: 3}}

  - id: hand
    title: Direction of coiling
    subject: Dimensions
    applies_to: helical-spring
    basis: secondary
    source: Popa 2008, sections 2.2.2 and 3.2
    note: A spring is right-handed unless its drawing says otherwise. Where it is not recorded, this is part of the appearance.
    when: given(tests.coiling_hand)
    require: tests.coiling_hand == default(hand, "right")
    examples:
      - {expect: pass, given: {tests: {coiling_hand: right}}}
      - {expect: fail, given: {tests: {coiling_hand: left}}}
      - {expect: pass, given: {hand: left, tests: {coiling_hand: left}}}

  - id: marking
    title: Stamped mark
    subject: Tests
    applies_to: helical-spring
    basis: secondary
    source: Popa 2008, section 2.2.3
    note: Where it is not recorded, this is part of the appearance.
    when: given(tests.stamped_mark) and wire_diameter.nominal >= d_min
    limits: {d_min: 10 mm}
    require: tests.stamped_mark == "pass"
    names: {d_min: Thinnest wire that is stamped}
    examples:
      - {expect: pass, given: {tests: {stamped_mark: pass}}}
      - {expect: fail, given: {wire_diameter: 10 mm, tests: {stamped_mark: fail}}}
      - {expect: not-applicable, given: {wire_diameter: 9.9 mm, tests: {stamped_mark: fail}}}

  - id: crack-test
    title: Crack test
    subject: Tests
    applies_to: helical-spring
    basis: secondary
    clause: annex B
    source: Y25 paper, table 4, and Popa 2008, section 2.2.1
    note: >-
      The Y25 paper asks for this test only where the drawing does, to approve a new type
      or process. Popa samples every lot, and the stricter of the two is followed.
    when: category <= 2 or given(tests.crack_test)
    require: tests.crack_test == "pass"
    examples:
      - {expect: pass, given: {tests: {crack_test: pass}}}
      - {expect: fail, given: {uic_822_category: 3, tests: {crack_test: fail}}}
      - {expect: incomplete, given: {uic_822_category: 2}}
      - {expect: not-applicable, given: {uic_822_category: 3}}

  - id: deviation
    title: Deviation test
    subject: Tests
    applies_to: helical-spring
    basis: unverified
    source: Y25 paper, table 4
    note: >-
      The source names the test but gives no method or limit, so the inspector's finding is taken. Popa lists
      sorting by height in its place, so either is accepted.
    when: given(tests.deviation) or category == 1 and not sorted_by_height
    require: tests.deviation == "pass"
    examples:
      - {expect: pass, given: {tests: {deviation: pass}}}
      - {expect: fail, given: {tests: {deviation: fail}}}
      - {expect: not-applicable, given: {uic_822_category: 2}}
      - {expect: not-applicable}
      - {expect: incomplete, given: {acceptance: ~}}

  - id: peening
    title: Intensity of shot peening
    subject: Fatigue
    applies_to: helical-spring
    basis: secondary
    clause: annex A
    source: Y25 paper, table 4, and Popa 2008, section 5.1 and table 3.16, which cite an annex of the leaflet
    when: category == 1 or given(tests.almen_deflection)
    limits: {f_min: 0.4 mm, f_max: 0.5 mm}
    require: all(f_min <= f <= f_max for f in tests.almen_deflection)
    examples:
      - {expect: pass, given: {tests: {almen_deflection: [0.4 mm, 0.5 mm]}}}
      - {expect: fail, given: {tests: {almen_deflection: 0.39 mm}}}
      - {expect: fail, given: {tests: {almen_deflection: 0.51 mm}}}
      - {expect: not-applicable, given: {uic_822_category: 2}}

  - id: endurance
    title: Endurance
    subject: Fatigue
    applies_to: helical-spring
    basis: secondary
    source: Y25 paper, table 4, and Popa 2008, section 2.2.3 and eq. 6.8; the loads and the cycles are the drawing's
    note: >-
      Every spring must run the prescribed cycles at the prescribed load, and come off the rig unbroken. At a lighter
      load it fails below the count that puts in as much work. That count flatters a short stroke, so reaching it
      is a pass only where the order says so.
    when: endures
    valid:
      not borne or as_prescribed or equal_energy_allowed: the test was lighter than prescribed; run it as prescribed, or state that the order accepts equal energy
    require: borne
    examples:  # 30 to 40 kN over 20 mm needs 60 * 40 / (70 * 20) times the cycles
      - {expect: pass, given: {tests: {endurance: [&full {cycles: 4000000, broken: false, lower_force: 20 kN, force: 40 kN, stroke: 40 mm}]}}}
      - {expect: fail, given: {tests: {endurance: [*full, {<<: *full, cycles: 3999999}]}}}
      - {expect: fail, given: {tests: {endurance: [{cycles: 4000000, broken: true}]}}}
      - {expect: incomplete, given: {tests: {endurance: [{cycles: 4000000, broken: false}]}}}
      - {expect: fail, given: {tests: {endurance: [&short {<<: *full, lower_force: 30 kN, stroke: 20 mm, cycles: 6857142}]}}}
      - {expect: incomplete, given: {tests: {endurance: [&longer {<<: *short, cycles: 6857143}]}}}
      - {expect: incomplete, given: {acceptance: {equal_energy: false}, tests: {endurance: [*longer]}}}
      - {expect: pass, given: {acceptance: {equal_energy: true}, tests: {endurance: [*longer]}}}
      - {expect: incomplete, given: {tests: {endurance: [{<<: *full, lower_force: 21 kN}]}}}
      - expect: pass
        given:
          acceptance: &steps {endurance_load: ~, endurance_cycles: ~, endurance_steps: [&one {length: 200 mm, amplitude: 10 mm, cycles: 2000000}, &two {length: 200 mm, amplitude: 16 mm, cycles: 1000000}]}
          tests: {endurance: &whole [{cycles: 3000000, broken: false}], endurance_steps: [*one, *two]}
      - {expect: pass, given: {acceptance: *steps, tests: {endurance: *whole, endurance_steps: [{<<: *two, cycles: 3000000}]}}}
      - {expect: incomplete, given: {acceptance: *steps, tests: {endurance: *whole, endurance_steps: [{<<: *one, cycles: 3000000}]}}}
      - {expect: incomplete, given: {acceptance: *steps, tests: {endurance: *whole, endurance_steps: [*one, {<<: *two, length: 201 mm}]}}}
      - {expect: fail, given: {acceptance: *steps, tests: {endurance: [{cycles: 2999999, broken: false}], endurance_steps: [*one, *two]}}}
      - {expect: not-applicable, given: {uic_822_category: 2, acceptance: ~}}

  - id: elasticity-after-endurance
    title: Change of height in the elasticity tests after endurance
    subject: Fatigue
    applies_to: helical-spring
    basis: secondary
    source: Popa 2008, section 2.2.3; the limit is the drawing's or the order's
    when: endures
    require: >-
      all(height_change(L_1=t.first, L_2=t.second) <= acceptance.elasticity for t in tests.short_elasticity_after_endurance)
      and all(height_change(L_1=t.first, L_2=t.second) <= acceptance.elasticity for t in tests.long_elasticity_after_endurance)
    examples:
      - {expect: pass, given: {tests: {short_elasticity_after_endurance: &kept [{first: 200 mm, second: 195 mm}], long_elasticity_after_endurance: *kept}}}
      - {expect: fail, given: {tests: {short_elasticity_after_endurance: &lost [{first: 200 mm, second: 194.9 mm}], long_elasticity_after_endurance: *kept}}}
      - {expect: fail, given: {tests: {short_elasticity_after_endurance: *kept, long_elasticity_after_endurance: *lost}}}
      - {expect: incomplete, given: {tests: {short_elasticity_after_endurance: *kept}}}

  - id: rate-after-endurance
    title: Measured rate after endurance
    subject: Fatigue
    applies_to: helical-spring
    basis: secondary
    source: Popa 2008, section 2.2.3; the limits are the drawing's
    when: endures
    require: all(acceptance.rate.min <= R <= acceptance.rate.max for R in tests.rate_after_endurance)
    examples:
      - {expect: pass, given: {tests: {rate_after_endurance: [46.11 daN/mm, 54.13 daN/mm]}}}
      - {expect: fail, given: {tests: {rate_after_endurance: 46.1 daN/mm}}}
      - {expect: fail, given: {tests: {rate_after_endurance: 54.14 daN/mm}}}

  - id: cooling
    title: The springs cool fully between coiling and hardening
    subject: Material
    applies_to: helical-spring
    basis: secondary
    source: Popa 2008, section 3.2, which cites the leaflet
    note: It also holds in categories 2 and 3 where the drawing asks for it. That is not checked.
    when: category == 1
    require: heat_treatment.cooled_before_hardening
    examples:
      - {expect: pass, given: {heat_treatment: {cooled_before_hardening: true}}}
      - {expect: fail, given: {heat_treatment: {cooled_before_hardening: false}}}
      - {expect: not-applicable, given: {uic_822_category: 2}}

  - id: sample-rate
    title: Springs tested for rate
    subject: Sampling
    applies_to: helical-spring
    basis: secondary
    clause: "4.222"
    source: Popa 2008, table 3.7, which cites the leaflet
    note: The plans cover lots of 10 to 3000. A lot of any size passes if every spring was tested.
    let: {n: lot.tested.rate}
    require: n >= plan.rate or n >= lot.size
    examples:
      - {expect: pass, given: {lot: {size: 151, tested: {rate: 5}}}}
      - {expect: fail, given: {lot: {size: 151, tested: {rate: 4}}}}
      - {expect: pass, given: {lot: {size: 4, tested: {rate: 4}}}}
      - {expect: incomplete, given: {lot: {size: 4, tested: {rate: 3}}}}
      - {expect: incomplete, given: {lot: {size: 3001, tested: {rate: 50}}}}

  - id: sample-hardness
    title: Springs tested for hardness
    subject: Sampling
    applies_to: helical-spring
    basis: secondary
    clause: "4.222"
    source: Popa 2008, table 3.7, which cites the leaflet
    when: category <= 2
    let: {n: lot.tested.hardness}
    require: n >= max(plan.hardness, plan.hardness_share * lot.size) or n >= lot.size
    examples:
      - {expect: pass, given: {lot: {size: 150, tested: {hardness: 9}}}}
      - {expect: fail, given: {lot: {size: 150, tested: {hardness: 8}}}}
      - {expect: pass, given: {lot: {size: 4, tested: {hardness: 4}}}}
      - {expect: fail, given: {lot: {size: 10, tested: {hardness: 4}}}}
      - {expect: not-applicable, given: {uic_822_category: 3}}

  - id: sample-short-elasticity
    title: Springs tested for short elasticity
    subject: Sampling
    applies_to: helical-spring
    basis: secondary
    clause: "4.222"
    source: Popa 2008, table 3.7, which cites the leaflet
    let: {n: lot.tested.short_elasticity}
    require: n >= plan.short or n >= lot.size
    examples:
      - {expect: pass, given: {lot: {size: 51, tested: {short_elasticity: 8}}}}
      - {expect: fail, given: {lot: {size: 51, tested: {short_elasticity: 7}}}}
      - {expect: pass, given: {lot: {size: 4, tested: {short_elasticity: 4}}}}

  - id: sample-long-elasticity
    title: Springs tested for long elasticity
    subject: Sampling
    applies_to: helical-spring
    basis: secondary
    clause: "4.222"
    source: Popa 2008, table 3.7, which cites the leaflet
    when: category <= 2
    let: {n: lot.tested.long_elasticity}
    require: n >= plan.long or n >= lot.size
    examples:
      - {expect: pass, given: {lot: {size: 3000, tested: {long_elasticity: 24}}}}
      - {expect: fail, given: {lot: {size: 3000, tested: {long_elasticity: 23}}}}
      - {expect: pass, given: {lot: {size: 4, tested: {long_elasticity: 4}}}}
      - {expect: not-applicable, given: {uic_822_category: 3}}

  - id: sample-crack-test
    title: Springs tested for cracks
    subject: Sampling
    applies_to: helical-spring
    basis: secondary
    source: Popa 2008, table 3.7, which cites the leaflet
    when: category <= 2
    let: {n: lot.tested.crack_test}
    require: n >= plan.cracks or n >= lot.size
    examples:
      - {expect: pass, given: {lot: {size: 301, tested: {crack_test: 7}}}}
      - {expect: fail, given: {lot: {size: 301, tested: {crack_test: 6}}}}
      - {expect: pass, given: {lot: {size: 4, tested: {crack_test: 4}}}}
      - {expect: not-applicable, given: {uic_822_category: 3}}

  - id: sample-height
    title: Springs sorted by height
    subject: Sampling
    applies_to: helical-spring
    basis: unverified
    source: Popa 2008, table 3.7, which cites the leaflet
    note: *selection
    when: category == 1 and (sorted_by_height or not given(tests.deviation))
    require: lot.tested.height >= lot.size
    examples:
      - {expect: pass, given: {lot: {size: 40, tested: {height: 40}}}}
      - {expect: fail, given: {lot: {size: 40, tested: {height: 39}}}}
      - {expect: not-applicable, given: {uic_822_category: 2}}
      - {expect: not-applicable, given: {acceptance: ~, tests: {deviation: pass}}}

not_covered:
  - {id: test-frequency, subject: The frequency of the endurance test, why: The drawing states it and no source gives a tolerance}
  - {id: edition, subject: The edition of the figures, why: "The tests by category are those of 2003; the sampling plans and limits come from a source that does not date its copy"}
  - {id: suppliers-tests, subject: The supplier's own test of every spring, why: "Short elasticity, hardness and cracks are counted against the purchaser's sampling plan only"}
  - {id: samples, subject: Samples for peening and endurance, why: The source leaves them to the purchaser}
  - {id: repeat-tests, subject: Repeat tests and sorting of a rejected lot, why: They are agreed with the purchaser; one failing spring fails the lot}
  - {id: processes, subject: "Coiling, heat treatment and protection against corrosion", why: They are processes with no reading to check}
  - {id: steel, subject: The steel, why: It is checked under DIN 17221 or EN 10089}
