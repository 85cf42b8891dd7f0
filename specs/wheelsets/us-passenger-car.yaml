# The left wheel has a flat of 2 1/4 in, which the United States allows and Canada does not.
kind: wheelset
id: us-passenger-car
title: Wheelset of a passenger car that crosses the border
source: Illustrative
standards: [49-cfr-238, canada-passenger-cars]
stage: service

readings:
  left: {flange_thickness: 1.1 in, flange_height: 1.25 in, rim_thickness: 1.6 in, hollow_wear: 0.12 in, flat_length: 2.25 in, adjoining_spots: 0 in, shelling_length: 0 in, chip_length: 0 in, inspection: pass}
  right: {flange_thickness: 1.14 in, flange_height: 1.22 in, rim_thickness: 1.62 in, hollow_wear: 0.1 in, flat_length: 1.9 in, shelling_length: 0 in, chip_length: 0 in, inspection: pass}
