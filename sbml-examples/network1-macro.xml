<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" level="3" version="1">
  <model id="paper_macro_1" name="CHO macro-reactions of Network 1">
    <notes>
      <body xmlns="http://www.w3.org/1999/xhtml">
        <p>
          The 14 macro-reactions in Table 2 of H. Æ. Oddsdóttir, E. Hagrot, V. Chotteau and A.
          Forsgren, "On dynamically generating relevant elementary flux modes in a metabolic
          network using optimization", J. Math. Biol., doi:10.1007/s00285-014-0844-1.
        </p>
        <p>
          Reaction rN is row N of that table. Every species is external, so each reaction is an
          elementary flux mode by itself. This is what the authors found in their Network 1, not
          that network, which they do not print.
        </p>
      </body>
    </notes>

    <listOfCompartments>
      <compartment id="medium" name="Medium" constant="true"/>
    </listOfCompartments>

    <listOfSpecies>
      <species id="Glc" name="Glucose" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="NH4" name="Ammonium" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Ser" name="Serine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Lac" name="Lactate" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Asp" name="Aspartate" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Gln" name="Glutamine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Asn" name="Asparagine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Glu" name="Glutamate" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Ala" name="Alanine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Gly" name="Glycine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Cys" name="Cysteine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Ile" name="Isoleucine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Leu" name="Leucine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Lys" name="Lysine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Met" name="Methionine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Phe" name="Phenylalanine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Pro" name="Proline" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Thr" name="Threonine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Trp" name="Tryptophan" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Tyr" name="Tyrosine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Val" name="Valine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Biomass" name="Biomass" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
    </listOfSpecies>

    <listOfReactions>
      <!-- 0.5 Glc + NH4 => Ser -->
      <!-- Weight in the paper: 6.82 -->
      <reaction id="r1" name="Macro-reaction 1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Glc" stoichiometry="0.5" constant="true"/>
          <speciesReference species="NH4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Ser" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Ser => Lac + NH4 -->
      <!-- Weight in the paper: 5.99 -->
      <reaction id="r2" name="Macro-reaction 2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Ser" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Lac" stoichiometry="1" constant="true"/>
          <speciesReference species="NH4" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Asp + Gln <=> Asn + Glu -->
      <!-- Weight in the paper: 1.67 -->
      <reaction id="r3" name="Macro-reaction 3" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="Asp" stoichiometry="1" constant="true"/>
          <speciesReference species="Gln" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Asn" stoichiometry="1" constant="true"/>
          <speciesReference species="Glu" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Asn <=> Asp + NH4 -->
      <!-- Weight in the paper: 1.50 -->
      <reaction id="r4" name="Macro-reaction 4" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="Asn" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Asp" stoichiometry="1" constant="true"/>
          <speciesReference species="NH4" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Glu => Ala -->
      <!-- Weight in the paper: 0.83 -->
      <reaction id="r5" name="Macro-reaction 5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Glu" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Ala" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Ser <=> Gly -->
      <!-- Weight in the paper: 0.69 -->
      <reaction id="r6" name="Macro-reaction 6" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="Ser" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Gly" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- 0.0208 Glc + 0.026 Asp + 0.0004 Cys + 0.0165 Gly + 0.0084 Ile + 0.0133 Leu +
           0.0101 Lys + 0.0033 Met + 0.0055 Phe + 0.0081 Pro + 0.0099 Ser + 0.008 Thr +
           0.004 Trp + 0.0077 Tyr + 0.0096 Val + 0.0006 Glu + 0.0133 Ala + 0.0377 Gln => Biomass -->
      <!-- Weight in the paper: 0.64 -->
      <reaction id="r7" name="Macro-reaction 7" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Glc" stoichiometry="0.0208" constant="true"/>
          <speciesReference species="Asp" stoichiometry="0.026" constant="true"/>
          <speciesReference species="Cys" stoichiometry="0.0004" constant="true"/>
          <speciesReference species="Gly" stoichiometry="0.0165" constant="true"/>
          <speciesReference species="Ile" stoichiometry="0.0084" constant="true"/>
          <speciesReference species="Leu" stoichiometry="0.0133" constant="true"/>
          <speciesReference species="Lys" stoichiometry="0.0101" constant="true"/>
          <speciesReference species="Met" stoichiometry="0.0033" constant="true"/>
          <speciesReference species="Phe" stoichiometry="0.0055" constant="true"/>
          <speciesReference species="Pro" stoichiometry="0.0081" constant="true"/>
          <speciesReference species="Ser" stoichiometry="0.0099" constant="true"/>
          <speciesReference species="Thr" stoichiometry="0.008" constant="true"/>
          <speciesReference species="Trp" stoichiometry="0.004" constant="true"/>
          <speciesReference species="Tyr" stoichiometry="0.0077" constant="true"/>
          <speciesReference species="Val" stoichiometry="0.0096" constant="true"/>
          <speciesReference species="Glu" stoichiometry="0.0006" constant="true"/>
          <speciesReference species="Ala" stoichiometry="0.0133" constant="true"/>
          <speciesReference species="Gln" stoichiometry="0.0377" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Biomass" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Gly => NH4 -->
      <!-- Weight in the paper: 0.42 -->
      <reaction id="r8" name="Macro-reaction 8" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Gly" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="NH4" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Glu => Asp -->
      <!-- Weight in the paper: 0.41 -->
      <reaction id="r9" name="Macro-reaction 9" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Glu" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Asp" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Ala => Lac + NH4 -->
      <!-- Weight in the paper: 0.24 -->
      <reaction id="r10" name="Macro-reaction 10" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Ala" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Lac" stoichiometry="1" constant="true"/>
          <speciesReference species="NH4" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Cys => Lac -->
      <!-- Weight in the paper: 0.12 -->
      <reaction id="r11" name="Macro-reaction 11" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Cys" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Lac" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Met + Ser => Lac + Cys + NH4 -->
      <!-- Weight in the paper: 0.04 -->
      <reaction id="r12" name="Macro-reaction 12" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Met" stoichiometry="1" constant="true"/>
          <speciesReference species="Ser" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Lac" stoichiometry="1" constant="true"/>
          <speciesReference species="Cys" stoichiometry="1" constant="true"/>
          <speciesReference species="NH4" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- 2/3 Asp + 1/3 Leu + 1/3 Met + 1/3 Ser => 1/3 Cys + Glu + 1/3 NH4 -->
      <!-- Weight in the paper: 0.02 -->
      <reaction id="r13" name="Macro-reaction 13" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Asp" stoichiometry="0.666666666666667" constant="true"/>
          <speciesReference species="Leu" stoichiometry="0.333333333333333" constant="true"/>
          <speciesReference species="Met" stoichiometry="0.333333333333333" constant="true"/>
          <speciesReference species="Ser" stoichiometry="0.333333333333333" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Cys" stoichiometry="0.333333333333333" constant="true"/>
          <speciesReference species="Glu" stoichiometry="1" constant="true"/>
          <speciesReference species="NH4" stoichiometry="0.333333333333333" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Phe => Tyr -->
      <!-- Weight in the paper: 0.004 -->
      <reaction id="r14" name="Macro-reaction 14" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Phe" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Tyr" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
