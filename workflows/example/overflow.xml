<?xml version="1.0" encoding="UTF-8"?>
<!--
  A made-up model for flux balance analysis: a cell that is short of oxygen makes lactate.
  By hand: 10 glucose give 20 pyruvate and 20 ATP, and 6 oxygen burn 2 pyruvate for 30 ATP more.
  So the greatest growth is 50 / 10 = 5, and 20 - 2 - 5 = 13 pyruvate leave as lactate.
-->
<sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" level="3" version="1"
      xmlns:fbc="http://www.sbml.org/sbml/level3/version1/fbc/version2" fbc:required="false">
  <model id="overflow" fbc:strict="true">
    <listOfCompartments>
      <compartment id="c" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="M_glc" compartment="c" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="M_o2" compartment="c" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="M_lac" compartment="c" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="M_pyr" compartment="c" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="M_atp" compartment="c" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="glucose_supply" value="-10" constant="true"/>
      <parameter id="oxygen_supply" value="-6" constant="true"/>
      <parameter id="zero" value="0" constant="true"/>
      <parameter id="plenty" value="1000" constant="true"/>
    </listOfParameters>
    <listOfReactions>
      <reaction id="R_EX_glc" reversible="true" fast="false" fbc:lowerFluxBound="glucose_supply" fbc:upperFluxBound="plenty">
        <listOfReactants>
          <speciesReference species="M_glc" stoichiometry="1" constant="true"/>
        </listOfReactants>
      </reaction>
      <reaction id="R_EX_o2" reversible="true" fast="false" fbc:lowerFluxBound="oxygen_supply" fbc:upperFluxBound="plenty">
        <listOfReactants>
          <speciesReference species="M_o2" stoichiometry="1" constant="true"/>
        </listOfReactants>
      </reaction>
      <reaction id="R_EX_lac" reversible="false" fast="false" fbc:lowerFluxBound="zero" fbc:upperFluxBound="plenty">
        <listOfReactants>
          <speciesReference species="M_lac" stoichiometry="1" constant="true"/>
        </listOfReactants>
      </reaction>
      <reaction id="R_glycolysis" reversible="false" fast="false" fbc:lowerFluxBound="zero" fbc:upperFluxBound="plenty">
        <listOfReactants>
          <speciesReference species="M_glc" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="M_pyr" stoichiometry="2" constant="true"/>
          <speciesReference species="M_atp" stoichiometry="2" constant="true"/>
        </listOfProducts>
      </reaction>
      <reaction id="R_ldh" reversible="false" fast="false" fbc:lowerFluxBound="zero" fbc:upperFluxBound="plenty">
        <listOfReactants>
          <speciesReference species="M_pyr" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="M_lac" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>
      <reaction id="R_respiration" reversible="false" fast="false" fbc:lowerFluxBound="zero" fbc:upperFluxBound="plenty">
        <listOfReactants>
          <speciesReference species="M_pyr" stoichiometry="1" constant="true"/>
          <speciesReference species="M_o2" stoichiometry="3" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="M_atp" stoichiometry="15" constant="true"/>
        </listOfProducts>
      </reaction>
      <reaction id="R_growth" reversible="false" fast="false" fbc:lowerFluxBound="zero" fbc:upperFluxBound="plenty">
        <listOfReactants>
          <speciesReference species="M_pyr" stoichiometry="1" constant="true"/>
          <speciesReference species="M_atp" stoichiometry="10" constant="true"/>
        </listOfReactants>
      </reaction>
    </listOfReactions>
    <fbc:listOfObjectives fbc:activeObjective="grow">
      <fbc:objective fbc:id="grow" fbc:type="maximize">
        <fbc:listOfFluxObjectives>
          <fbc:fluxObjective fbc:reaction="R_growth" fbc:coefficient="1"/>
        </fbc:listOfFluxObjectives>
      </fbc:objective>
    </fbc:listOfObjectives>
  </model>
</sbml>
