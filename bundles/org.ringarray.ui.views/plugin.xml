<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <category id="org.ringarray.ui.views" name="Ring Array Designer"/>
    <view id="org.ringarray.ui.views.figures" name="Figures" icon="icons/figures.svg"
        category="org.ringarray.ui.views" class="org.ringarray.ui.views.FiguresView">
      <description>Gain, sidelobes and beamwidth, with the change since the last save</description>
    </view>
    <view id="org.ringarray.ui.views.layout" name="Layout" icon="icons/layout.svg"
        category="org.ringarray.ui.views" class="org.ringarray.ui.views.LayoutView">
      <description>The antenna from the front, to scale</description>
    </view>
    <view id="org.ringarray.ui.views.cuts" name="Cuts" icon="icons/cuts.svg"
        category="org.ringarray.ui.views" class="org.ringarray.ui.views.CutsView">
      <description>Pattern cuts in any plane</description>
    </view>
    <view id="org.ringarray.ui.views.map" name="Map" icon="icons/map.svg"
        category="org.ringarray.ui.views" class="org.ringarray.ui.views.MapView">
      <description>The pattern over the direction cosines u and v</description>
    </view>
    <view id="org.ringarray.ui.views.studies" name="Studies" icon="icons/studies.svg"
        category="org.ringarray.ui.views" class="org.ringarray.ui.views.study.StudiesView">
      <description>Optimise, match, synthesise and sweep</description>
    </view>
    <view id="org.ringarray.ui.views.radar" name="Radar" icon="icons/radar.svg"
        category="org.ringarray.ui.views" class="org.ringarray.ui.views.RadarView">
      <description>Power, range and weather sensitivity</description>
    </view>
    <view id="org.ringarray.ui.views.tolerance" name="Tolerances" icon="icons/tolerance.svg"
        category="org.ringarray.ui.views" class="org.ringarray.ui.views.ToleranceView">
      <description>Random errors and dead amplifiers</description>
    </view>
    <view id="org.ringarray.ui.views.band" name="Band" icon="icons/band.svg"
        category="org.ringarray.ui.views" class="org.ringarray.ui.views.BandView">
      <description>The figures across a band of frequencies</description>
    </view>
    <view id="org.ringarray.ui.views.apertures" name="Apertures" icon="icons/apertures.svg"
        category="org.ringarray.ui.views" class="org.ringarray.ui.views.AperturesView">
      <description>Each real or imported aperture beside the ideal one</description>
    </view>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.ringarray.ui.designInMetal" class="org.ringarray.ui.views.study.DesignInMetalHandler">
      <enabledWhen><reference definitionId="org.ringarray.ui.editing"/></enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.ringarray.ui.requirement"
        class="org.ringarray.ui.views.study.StudyFixes"/>
  </extension>
</plugin>
