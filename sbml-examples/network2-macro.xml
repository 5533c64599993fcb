<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" level="3" version="1">
  <model id="paper_macro_2" name="CHO macro-reactions of Network 2">
    <notes>
      <body xmlns="http://www.w3.org/1999/xhtml">
        <p>
          The 25 macro-reactions in Table 3 of H. Æ. Oddsdóttir, E. Hagrot, V. Chotteau and A.
          Forsgren, "On dynamically generating relevant elementary flux modes in a metabolic
          network using optimization", J. Math. Biol., doi:10.1007/s00285-014-0844-1.
        </p>
        <p>
          Reaction rN is row N of that table. Every species is external, so each reaction is an
          elementary flux mode by itself. This is what the authors found in their Network 2, not
          that network, which they do not print.
        </p>
      </body>
    </notes>

    <listOfCompartments>
      <compartment id="medium" name="Medium" constant="true"/>
    </listOfCompartments>

    <listOfSpecies>
      <species id="Glu" name="Glutamate" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Ala" name="Alanine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="CO2" name="Carbon dioxide" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Glc" name="Glucose" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Lac" name="Lactate" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Asp" name="Aspartate" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Asn" name="Asparagine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Ser" name="Serine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Gly" name="Glycine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Gln" name="Glutamine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="NH4" name="Ammonium" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Arg" name="Arginine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Tyr" name="Tyrosine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Thr" name="Threonine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Lys" name="Lysine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Val" name="Valine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Ile" name="Isoleucine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Leu" name="Leucine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Phe" name="Phenylalanine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Met" name="Methionine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Cys" name="Cysteine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="His" name="Histidine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Pro" name="Proline" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Trp" name="Tryptophan" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Ethanolamine" name="Ethanolamine" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Choline" name="Choline" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Biomass" name="Biomass" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
    </listOfSpecies>

    <listOfReactions>
      <!-- 0.5 Glu => 0.5 Ala + CO2 -->
      <!-- Weight in the paper: 6.97 -->
      <reaction id="r1" name="Macro-reaction 1" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Glu" stoichiometry="0.5" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Ala" stoichiometry="0.5" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- 0.5 Glc => Lac -->
      <!-- Weight in the paper: 4.86 -->
      <reaction id="r2" name="Macro-reaction 2" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Glc" stoichiometry="0.5" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Lac" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Ala + CO2 => Asp -->
      <!-- Weight in the paper: 2.64 -->
      <reaction id="r3" name="Macro-reaction 3" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Ala" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Asp" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- 0.5 Glc + 0.5 Asn + 0.5 Ala => Ser + 0.5 Glu + CO2 -->
      <!-- Weight in the paper: 1.95 -->
      <reaction id="r4" name="Macro-reaction 4" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Glc" stoichiometry="0.5" constant="true"/>
          <speciesReference species="Asn" stoichiometry="0.5" constant="true"/>
          <speciesReference species="Ala" stoichiometry="0.5" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Ser" stoichiometry="1" constant="true"/>
          <speciesReference species="Glu" stoichiometry="0.5" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Asn => Lac -->
      <!-- Weight in the paper: 1.65 -->
      <reaction id="r5" name="Macro-reaction 5" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Asn" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Lac" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Ser <=> Gly -->
      <!-- Weight in the paper: 1.56 -->
      <reaction id="r6" name="Macro-reaction 6" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="Ser" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Gly" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Gln + Asp => Asn + Glu -->
      <!-- Weight in the paper: 1.41 -->
      <reaction id="r7" name="Macro-reaction 7" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Gln" stoichiometry="1" constant="true"/>
          <speciesReference species="Asp" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Asn" stoichiometry="1" constant="true"/>
          <speciesReference species="Glu" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Asp + Gly => Asn + CO2 -->
      <!-- Weight in the paper: 0.94 -->
      <reaction id="r8" name="Macro-reaction 8" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Asp" stoichiometry="1" constant="true"/>
          <speciesReference species="Gly" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Asn" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Gln => Glu + NH4 -->
      <!-- Weight in the paper: 0.56 -->
      <reaction id="r9" name="Macro-reaction 9" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Gln" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Glu" stoichiometry="1" constant="true"/>
          <speciesReference species="NH4" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Lac + Gly => Ala + CO2 -->
      <!-- Weight in the paper: 0.51 -->
      <reaction id="r10" name="Macro-reaction 10" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Lac" stoichiometry="1" constant="true"/>
          <speciesReference species="Gly" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Ala" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- 0.028217 Glc + 0.0656 Gln + 0.0686 Ser + 0.0468 Asn + 0.046 Asp + 0.046 Arg +
           0.0276 Tyr + 0.1296 Thr + 0.0552 Lys + 0.0644 Val + 0.046 Ile + 0.2348 Leu +
           0.0368 Phe + 0.0184 Met + 0.1364 Lac + 0.0264 Glu + 0.0184 Cys + 0.0184 His +
           0.046 Pro + 0.0092 Trp + 0.006 Ethanolamine + 0.0171 Choline => 0.0628 Ala +
           0.0212 CO2 + Biomass -->
      <!-- Weight in the paper: 0.45 -->
      <reaction id="r11" name="Macro-reaction 11" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Glc" stoichiometry="0.028217" constant="true"/>
          <speciesReference species="Gln" stoichiometry="0.0656" constant="true"/>
          <speciesReference species="Ser" stoichiometry="0.0686" constant="true"/>
          <speciesReference species="Asn" stoichiometry="0.0468" constant="true"/>
          <speciesReference species="Asp" stoichiometry="0.046" constant="true"/>
          <speciesReference species="Arg" stoichiometry="0.046" constant="true"/>
          <speciesReference species="Tyr" stoichiometry="0.0276" constant="true"/>
          <speciesReference species="Thr" stoichiometry="0.1296" constant="true"/>
          <speciesReference species="Lys" stoichiometry="0.0552" constant="true"/>
          <speciesReference species="Val" stoichiometry="0.0644" constant="true"/>
          <speciesReference species="Ile" stoichiometry="0.046" constant="true"/>
          <speciesReference species="Leu" stoichiometry="0.2348" constant="true"/>
          <speciesReference species="Phe" stoichiometry="0.0368" constant="true"/>
          <speciesReference species="Met" stoichiometry="0.0184" constant="true"/>
          <speciesReference species="Lac" stoichiometry="0.1364" constant="true"/>
          <speciesReference species="Glu" stoichiometry="0.0264" constant="true"/>
          <speciesReference species="Cys" stoichiometry="0.0184" constant="true"/>
          <speciesReference species="His" stoichiometry="0.0184" constant="true"/>
          <speciesReference species="Pro" stoichiometry="0.046" constant="true"/>
          <speciesReference species="Trp" stoichiometry="0.0092" constant="true"/>
          <speciesReference species="Ethanolamine" stoichiometry="0.006" constant="true"/>
          <speciesReference species="Choline" stoichiometry="0.0171" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Ala" stoichiometry="0.0628" constant="true"/>
          <speciesReference species="CO2" stoichiometry="0.0212" constant="true"/>
          <speciesReference species="Biomass" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Ser => Lac + NH4 -->
      <!-- Weight in the paper: 0.39 -->
      <reaction id="r12" name="Macro-reaction 12" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Ser" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Lac" stoichiometry="1" constant="true"/>
          <speciesReference species="NH4" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Arg => Glu + NH4 -->
      <!-- Weight in the paper: 0.21 -->
      <reaction id="r13" name="Macro-reaction 13" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Arg" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Glu" stoichiometry="1" constant="true"/>
          <speciesReference species="NH4" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- 2/3 Asp + 1/3 Leu + 1/3 Lac => Glu + 2/3 CO2 -->
      <!-- Weight in the paper: 0.18 -->
      <reaction id="r14" name="Macro-reaction 14" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Asp" stoichiometry="0.666666666666667" constant="true"/>
          <speciesReference species="Leu" stoichiometry="0.333333333333333" constant="true"/>
          <speciesReference species="Lac" stoichiometry="0.333333333333333" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Glu" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="0.666666666666667" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- 2/3 Val => 1/3 Asn + 1/3 Lac + CO2 -->
      <!-- Weight in the paper: 0.16 -->
      <reaction id="r15" name="Macro-reaction 15" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Val" stoichiometry="0.666666666666667" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Asn" stoichiometry="0.333333333333333" constant="true"/>
          <speciesReference species="Lac" stoichiometry="0.333333333333333" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- 1/3 Thr + 1/3 Phe => 2/3 Glu + CO2 -->
      <!-- Weight in the paper: 0.13 -->
      <reaction id="r16" name="Macro-reaction 16" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Thr" stoichiometry="0.333333333333333" constant="true"/>
          <speciesReference species="Phe" stoichiometry="0.333333333333333" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Glu" stoichiometry="0.666666666666667" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- 1/3 Ser + 1/3 Tyr + 1/3 Met => 2/3 Glu + CO2 + 1/3 Cys -->
      <!-- Weight in the paper: 0.11 -->
      <reaction id="r17" name="Macro-reaction 17" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Ser" stoichiometry="0.333333333333333" constant="true"/>
          <speciesReference species="Tyr" stoichiometry="0.333333333333333" constant="true"/>
          <speciesReference species="Met" stoichiometry="0.333333333333333" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Glu" stoichiometry="0.666666666666667" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
          <speciesReference species="Cys" stoichiometry="0.333333333333333" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Asp + Cys => Asn + Lac -->
      <!-- Weight in the paper: 0.10 -->
      <reaction id="r18" name="Macro-reaction 18" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Asp" stoichiometry="1" constant="true"/>
          <speciesReference species="Cys" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Asn" stoichiometry="1" constant="true"/>
          <speciesReference species="Lac" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Pro => Glu -->
      <!-- Weight in the paper: 0.08 -->
      <reaction id="r19" name="Macro-reaction 19" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Pro" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Glu" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- 0.025329 Glc + 0.058887 Gln + 0.06158 Ser + 0.033034 Asn + 0.064273 Asp +
           0.041293 Arg + 0.049551 Thr + 0.065889 Lys + 0.05781 Val + 0.041293 Ile +
           0.074327 Leu + 0.05781 Phe + 0.016517 Met + 0.0096948 Lac + 0.066786 Gly +
           0.016517 Cys + 0.016517 His + 0.041293 Pro + 0.24183 Trp + 0.005386 Ethanolamine +
           0.01535 Choline => 0.1675 Ala + CO2 + 0.89767 Biomass -->
      <!-- Weight in the paper: 0.08 -->
      <reaction id="r20" name="Macro-reaction 20" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Glc" stoichiometry="0.025329" constant="true"/>
          <speciesReference species="Gln" stoichiometry="0.058887" constant="true"/>
          <speciesReference species="Ser" stoichiometry="0.06158" constant="true"/>
          <speciesReference species="Asn" stoichiometry="0.033034" constant="true"/>
          <speciesReference species="Asp" stoichiometry="0.064273" constant="true"/>
          <speciesReference species="Arg" stoichiometry="0.041293" constant="true"/>
          <speciesReference species="Thr" stoichiometry="0.049551" constant="true"/>
          <speciesReference species="Lys" stoichiometry="0.065889" constant="true"/>
          <speciesReference species="Val" stoichiometry="0.05781" constant="true"/>
          <speciesReference species="Ile" stoichiometry="0.041293" constant="true"/>
          <speciesReference species="Leu" stoichiometry="0.074327" constant="true"/>
          <speciesReference species="Phe" stoichiometry="0.05781" constant="true"/>
          <speciesReference species="Met" stoichiometry="0.016517" constant="true"/>
          <speciesReference species="Lac" stoichiometry="0.0096948" constant="true"/>
          <speciesReference species="Gly" stoichiometry="0.066786" constant="true"/>
          <speciesReference species="Cys" stoichiometry="0.016517" constant="true"/>
          <speciesReference species="His" stoichiometry="0.016517" constant="true"/>
          <speciesReference species="Pro" stoichiometry="0.041293" constant="true"/>
          <speciesReference species="Trp" stoichiometry="0.24183" constant="true"/>
          <speciesReference species="Ethanolamine" stoichiometry="0.005386" constant="true"/>
          <speciesReference species="Choline" stoichiometry="0.01535" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Ala" stoichiometry="0.1675" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
          <speciesReference species="Biomass" stoichiometry="0.89767" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Ile => Glu + CO2 -->
      <!-- Weight in the paper: 0.08 -->
      <reaction id="r21" name="Macro-reaction 21" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Ile" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Glu" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- 0.024997 Glc + 0.058115 Gln + 0.060773 Ser + 0.05528 Asn + 0.040751 Asp +
           0.040751 Arg + 0.50815 Tyr + 0.048901 Thr + 0.048901 Lys + 0.057052 Val +
           0.040751 Ile + 0.073352 Leu + 0.032601 Phe + 0.0163 Met + 0.065202 Ala + 0.065911 Gly
           + 0.0163 Cys + 0.0163 His + 0.040751 Pro + 0.0081502 Trp + 0.0053154 Ethanolamine +
           0.015149 Choline => 0.47413 Glu + CO2 + 0.8859 Biomass -->
      <!-- Weight in the paper: 0.05 -->
      <reaction id="r22" name="Macro-reaction 22" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Glc" stoichiometry="0.024997" constant="true"/>
          <speciesReference species="Gln" stoichiometry="0.058115" constant="true"/>
          <speciesReference species="Ser" stoichiometry="0.060773" constant="true"/>
          <speciesReference species="Asn" stoichiometry="0.05528" constant="true"/>
          <speciesReference species="Asp" stoichiometry="0.040751" constant="true"/>
          <speciesReference species="Arg" stoichiometry="0.040751" constant="true"/>
          <speciesReference species="Tyr" stoichiometry="0.50815" constant="true"/>
          <speciesReference species="Thr" stoichiometry="0.048901" constant="true"/>
          <speciesReference species="Lys" stoichiometry="0.048901" constant="true"/>
          <speciesReference species="Val" stoichiometry="0.057052" constant="true"/>
          <speciesReference species="Ile" stoichiometry="0.040751" constant="true"/>
          <speciesReference species="Leu" stoichiometry="0.073352" constant="true"/>
          <speciesReference species="Phe" stoichiometry="0.032601" constant="true"/>
          <speciesReference species="Met" stoichiometry="0.0163" constant="true"/>
          <speciesReference species="Ala" stoichiometry="0.065202" constant="true"/>
          <speciesReference species="Gly" stoichiometry="0.065911" constant="true"/>
          <speciesReference species="Cys" stoichiometry="0.0163" constant="true"/>
          <speciesReference species="His" stoichiometry="0.0163" constant="true"/>
          <speciesReference species="Pro" stoichiometry="0.040751" constant="true"/>
          <speciesReference species="Trp" stoichiometry="0.0081502" constant="true"/>
          <speciesReference species="Ethanolamine" stoichiometry="0.0053154" constant="true"/>
          <speciesReference species="Choline" stoichiometry="0.015149" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Glu" stoichiometry="0.47413" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
          <speciesReference species="Biomass" stoichiometry="0.8859" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- His => Glu + NH4 -->
      <!-- Weight in the paper: 0.05 -->
      <reaction id="r23" name="Macro-reaction 23" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="His" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Glu" stoichiometry="1" constant="true"/>
          <speciesReference species="NH4" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- 0.028217 Glc + 0.0656 Gln + 0.0686 Ser + 0.0368 Asn + 0.046 Arg + 0.0552 Thr +
           0.0552 Lys + 0.0644 Val + 0.046 Ile + 0.0828 Leu + 0.4396 Phe + 0.0184 Met +
           0.0744 Gly + 0.0184 Cys + 0.0184 His + 0.046 Pro + 0.0092 Trp + 0.006 Ethanolamine +
           0.0171 Choline => 0.0256 Lac + 0.1936 Glu + 0.7156 CO2 + Biomass -->
      <!-- Weight in the paper: 0.04 -->
      <reaction id="r24" name="Macro-reaction 24" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Glc" stoichiometry="0.028217" constant="true"/>
          <speciesReference species="Gln" stoichiometry="0.0656" constant="true"/>
          <speciesReference species="Ser" stoichiometry="0.0686" constant="true"/>
          <speciesReference species="Asn" stoichiometry="0.0368" constant="true"/>
          <speciesReference species="Arg" stoichiometry="0.046" constant="true"/>
          <speciesReference species="Thr" stoichiometry="0.0552" constant="true"/>
          <speciesReference species="Lys" stoichiometry="0.0552" constant="true"/>
          <speciesReference species="Val" stoichiometry="0.0644" constant="true"/>
          <speciesReference species="Ile" stoichiometry="0.046" constant="true"/>
          <speciesReference species="Leu" stoichiometry="0.0828" constant="true"/>
          <speciesReference species="Phe" stoichiometry="0.4396" constant="true"/>
          <speciesReference species="Met" stoichiometry="0.0184" constant="true"/>
          <speciesReference species="Gly" stoichiometry="0.0744" constant="true"/>
          <speciesReference species="Cys" stoichiometry="0.0184" constant="true"/>
          <speciesReference species="His" stoichiometry="0.0184" constant="true"/>
          <speciesReference species="Pro" stoichiometry="0.046" constant="true"/>
          <speciesReference species="Trp" stoichiometry="0.0092" constant="true"/>
          <speciesReference species="Ethanolamine" stoichiometry="0.006" constant="true"/>
          <speciesReference species="Choline" stoichiometry="0.0171" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Lac" stoichiometry="0.0256" constant="true"/>
          <speciesReference species="Glu" stoichiometry="0.1936" constant="true"/>
          <speciesReference species="CO2" stoichiometry="0.7156" constant="true"/>
          <speciesReference species="Biomass" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- 0.5 Lys + Lac => Glu + CO2 -->
      <!-- Weight in the paper: 0.04 -->
      <reaction id="r25" name="Macro-reaction 25" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Lys" stoichiometry="0.5" constant="true"/>
          <speciesReference species="Lac" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Glu" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
