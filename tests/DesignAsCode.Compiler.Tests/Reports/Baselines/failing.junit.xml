<?xml version="1.0" encoding="utf-8"?>
<testsuites name="stage.ctl" tests="5" failures="1" errors="0" time="0">
  <testsuite name="stage.ctl" tests="1" failures="0" errors="0" time="0" skipped="0">
    <testcase name="design" classname="stage.ctl" time="0">
      <system-out>stage.ctl(21,2): warning CTL3002: The output never settles.</system-out>
    </testcase>
  </testsuite>
  <testsuite name="stage.ctl: Voltage" tests="2" failures="1" errors="0" time="0" skipped="0">
    <testcase name="stability" classname="stage.ctl: Voltage" time="0">
      <system-out>stable: proved at all 3 corners
at stage.ctl(10,1)</system-out>
    </testcase>
    <testcase name="phase_margin &gt;= 45 deg" classname="stage.ctl: Voltage" time="0">
      <failure type="requirement" message="Missed: require &gt;= 45 deg, achieved 44.9996 deg (Stage at vin = 48 V, load = 50 ohm; 111.4 Hz)">Missed: require &gt;= 45 deg, achieved 44.9996 deg (Stage at vin = 48 V, load = 50 ohm; 111.4 Hz)
at stage.ctl(12,3)</failure>
    </testcase>
  </testsuite>
  <testsuite name="stage.ctl: Steps / Voltage" tests="2" failures="0" errors="0" time="0" skipped="0">
    <testcase name="deviation &lt;= 8 %" classname="stage.ctl: Steps / Voltage" time="0">
      <system-out>Met: require &lt;= 8 %, achieved 5.280 % (the event at 200 ms)
at stage.ctl(20,1)</system-out>
    </testcase>
    <testcase name="settling_time &lt;= 20 ms" classname="stage.ctl: Steps / Voltage" time="0">
      <system-out>Missed: prefer &lt;= 20 ms, achieved none (the event at 200 ms)
at stage.ctl(21,1)</system-out>
    </testcase>
  </testsuite>
</testsuites>
