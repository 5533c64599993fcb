<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version1/core"
      xmlns:fbc="http://www.sbml.org/sbml/level3/version1/fbc/version2"
      level="3" version="1" fbc:required="false">
  <model id="cho_core" name="CHO core metabolism (reconstruction)" fbc:strict="false">
    <notes>
      <body xmlns="http://www.w3.org/1999/xhtml">
        <p>
          A small reconstruction of mammalian central metabolism from textbook biochemistry, to go
          with the rates in H. Æ. Oddsdóttir, E. Hagrot, V. Chotteau and A. Forsgren, "On
          dynamically generating relevant elementary flux modes in a metabolic network using
          optimization", J. Math. Biol., doi:10.1007/s00285-014-0844-1. It is not the Network 1 of
          that paper, which is not printed there, but it can carry each macro-reaction of its
          Table 2, up to species that are not measured. Like Network 1 it has no arginine or
          histidine.
        </p>
        <p>
          Every reaction balances carbon, nitrogen and sulfur. ATP, NAD(P)H, oxygen, water and
          phosphate are left out, so energy and redox constrain nothing, and hydrogen, oxygen and
          phosphorus do not balance.
        </p>
        <p>
          Alanine, aspartate, glutamine, glutamate, glycine and serine have a pool in the cell.
          The other amino acids, lactate and ammonium are taken from and released to the medium
          directly. Urea, sulfate and formate are the outlets for spare nitrogen, sulfur and
          one-carbon units. Of the species that are not measured, only carbon dioxide and formate
          can be taken up.
        </p>
        <p>
          Growth has the coefficients of macro-reaction 7 in Table 2, in pmol per cell. The
          formula of Biomass is the sum of its precursors, less one water for each amino acid and
          one phosphate for each glucose.
        </p>
      </body>
    </notes>

    <listOfCompartments>
      <compartment id="medium" name="Medium" constant="true"/>
      <compartment id="cell" name="Cell" constant="true"/>
    </listOfCompartments>

    <listOfSpecies>
      <!-- Measured: the ids are the row names of cho-rates.csv -->
      <species id="Ala" name="Alanine" compartment="medium" fbc:chemicalFormula="C3H7NO2"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Asn" name="Asparagine" compartment="medium" fbc:chemicalFormula="C4H8N2O3"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Asp" name="Aspartate" compartment="medium" fbc:chemicalFormula="C4H7NO4"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Biomass" name="Biomass" compartment="medium"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false">
        <!-- fbc:chemicalFormula allows whole numbers only, so the formula is a note. -->
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>FORMULA: C1.0147H1.5588N0.2342O0.4029S0.0037</p>
          </body>
        </notes>
      </species>
      <species id="Cys" name="Cysteine" compartment="medium" fbc:chemicalFormula="C3H7NO2S"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Glc" name="Glucose" compartment="medium" fbc:chemicalFormula="C6H12O6"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Gln" name="Glutamine" compartment="medium" fbc:chemicalFormula="C5H10N2O3"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Glu" name="Glutamate" compartment="medium" fbc:chemicalFormula="C5H9NO4"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Gly" name="Glycine" compartment="medium" fbc:chemicalFormula="C2H5NO2"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Ile" name="Isoleucine" compartment="medium" fbc:chemicalFormula="C6H13NO2"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Lac" name="Lactate" compartment="medium" fbc:chemicalFormula="C3H6O3"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Leu" name="Leucine" compartment="medium" fbc:chemicalFormula="C6H13NO2"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Lys" name="Lysine" compartment="medium" fbc:chemicalFormula="C6H14N2O2"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Met" name="Methionine" compartment="medium" fbc:chemicalFormula="C5H11NO2S"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="NH4" name="Ammonium" compartment="medium" fbc:chemicalFormula="H4N"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Phe" name="Phenylalanine" compartment="medium" fbc:chemicalFormula="C9H11NO2"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Pro" name="Proline" compartment="medium" fbc:chemicalFormula="C5H9NO2"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Ser" name="Serine" compartment="medium" fbc:chemicalFormula="C3H7NO3"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Thr" name="Threonine" compartment="medium" fbc:chemicalFormula="C4H9NO3"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Trp" name="Tryptophan" compartment="medium" fbc:chemicalFormula="C11H12N2O2"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Tyr" name="Tyrosine" compartment="medium" fbc:chemicalFormula="C9H11NO3"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Val" name="Valine" compartment="medium" fbc:chemicalFormula="C5H11NO2"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>

      <!-- External but not measured -->
      <species id="CO2" name="Carbon dioxide" compartment="medium" fbc:chemicalFormula="CO2"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Formate" name="Formate" compartment="medium" fbc:chemicalFormula="CH2O2"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Urea" name="Urea" compartment="medium" fbc:chemicalFormula="CH4N2O"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Sulfate" name="Sulfate" compartment="medium" fbc:chemicalFormula="H2O4S"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>

      <!-- Glycolysis -->
      <species id="g6p" name="Glucose 6-phosphate" compartment="cell" fbc:chemicalFormula="C6H13O9P"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="dhap" name="Dihydroxyacetone phosphate" compartment="cell" fbc:chemicalFormula="C3H7O6P"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="gap" name="Glyceraldehyde 3-phosphate" compartment="cell" fbc:chemicalFormula="C3H7O6P"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="pg3" name="3-Phosphoglycerate" compartment="cell" fbc:chemicalFormula="C3H7O7P"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="pyr" name="Pyruvate" compartment="cell" fbc:chemicalFormula="C3H4O3"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>

      <!-- TCA cycle and its feeders -->
      <species id="accoa" name="Acetyl-CoA" compartment="cell" fbc:chemicalFormula="C23H38N7O17P3S"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="cit" name="Citrate" compartment="cell" fbc:chemicalFormula="C6H8O7"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="akg" name="2-Oxoglutarate" compartment="cell" fbc:chemicalFormula="C5H6O5"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="succoa" name="Succinyl-CoA" compartment="cell" fbc:chemicalFormula="C25H40N7O19P3S"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="fum" name="Fumarate" compartment="cell" fbc:chemicalFormula="C4H4O4"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="mal" name="Malate" compartment="cell" fbc:chemicalFormula="C4H6O5"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="oaa" name="Oxaloacetate" compartment="cell" fbc:chemicalFormula="C4H4O5"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>

      <!-- Amino acids -->
      <species id="ala" name="Alanine (cell)" compartment="cell" fbc:chemicalFormula="C3H7NO2"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="asp" name="Aspartate (cell)" compartment="cell" fbc:chemicalFormula="C4H7NO4"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="gln" name="Glutamine (cell)" compartment="cell" fbc:chemicalFormula="C5H10N2O3"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="glu" name="Glutamate (cell)" compartment="cell" fbc:chemicalFormula="C5H9NO4"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="gly" name="Glycine (cell)" compartment="cell" fbc:chemicalFormula="C2H5NO2"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="ser" name="Serine (cell)" compartment="cell" fbc:chemicalFormula="C3H7NO3"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>

      <!-- Carriers: loaded and unloaded, never made or used up -->
      <species id="coa" name="Coenzyme A" compartment="cell" fbc:chemicalFormula="C21H36N7O16P3S"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="thf" name="Tetrahydrofolate" compartment="cell" fbc:chemicalFormula="C19H23N7O6"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="mlthf" name="5,10-Methylenetetrahydrofolate" compartment="cell"
               fbc:chemicalFormula="C20H23N7O6"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
    </listOfSpecies>

    <listOfReactions>
      <!-- ===== Glycolysis =================================================================== -->

      <!-- Glc => g6p -->
      <reaction id="HK" name="Glucose uptake and hexokinase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Glc" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="g6p" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- g6p => dhap + gap -->
      <reaction id="PFK" name="Phosphoglucose isomerase, phosphofructokinase and aldolase"
                reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="g6p" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="dhap" stoichiometry="1" constant="true"/>
          <speciesReference species="gap" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- dhap <=> gap -->
      <reaction id="TPI" name="Triose-phosphate isomerase" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="dhap" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="gap" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- gap <=> pg3 -->
      <reaction id="GAPDH" name="Glyceraldehyde-3-phosphate dehydrogenase and phosphoglycerate kinase"
                reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="gap" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="pg3" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- pg3 => pyr -->
      <reaction id="PK" name="Phosphoglycerate mutase, enolase and pyruvate kinase"
                reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="pg3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="pyr" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- pyr <=> Lac -->
      <reaction id="LDH" name="Lactate dehydrogenase and lactate transport" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="pyr" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Lac" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- ===== TCA cycle and anaplerosis ==================================================== -->

      <!-- pyr + coa => accoa + CO2 -->
      <reaction id="PDH" name="Pyruvate dehydrogenase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="pyr" stoichiometry="1" constant="true"/>
          <speciesReference species="coa" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="accoa" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- accoa + oaa => cit + coa -->
      <reaction id="CS" name="Citrate synthase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="accoa" stoichiometry="1" constant="true"/>
          <speciesReference species="oaa" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="cit" stoichiometry="1" constant="true"/>
          <speciesReference species="coa" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- cit => akg + CO2 -->
      <reaction id="IDH" name="Aconitase and isocitrate dehydrogenase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="cit" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="akg" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- akg + coa => succoa + CO2 -->
      <reaction id="OGDH" name="2-Oxoglutarate dehydrogenase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="akg" stoichiometry="1" constant="true"/>
          <speciesReference species="coa" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="succoa" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- succoa => fum + coa -->
      <reaction id="SDH" name="Succinyl-CoA synthetase and succinate dehydrogenase"
                reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="succoa" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="fum" stoichiometry="1" constant="true"/>
          <speciesReference species="coa" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- fum <=> mal -->
      <reaction id="FH" name="Fumarase" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="fum" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="mal" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- mal <=> oaa -->
      <reaction id="MDH" name="Malate dehydrogenase" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="mal" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="oaa" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- mal => pyr + CO2 -->
      <reaction id="ME" name="Malic enzyme" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="mal" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="pyr" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- pyr + CO2 => oaa -->
      <reaction id="PC" name="Pyruvate carboxylase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="pyr" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="oaa" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- ===== Glutamine, glutamate, alanine, aspartate and asparagine ====================== -->

      <!-- gln => glu + NH4 -->
      <reaction id="GLS" name="Glutaminase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="gln" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="glu" stoichiometry="1" constant="true"/>
          <speciesReference species="NH4" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- glu + NH4 => gln -->
      <reaction id="GS" name="Glutamine synthetase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="glu" stoichiometry="1" constant="true"/>
          <speciesReference species="NH4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="gln" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- glu <=> akg + NH4 -->
      <reaction id="GDH" name="Glutamate dehydrogenase" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="glu" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="akg" stoichiometry="1" constant="true"/>
          <speciesReference species="NH4" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- pyr + glu <=> ala + akg -->
      <reaction id="ALT" name="Alanine transaminase" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="pyr" stoichiometry="1" constant="true"/>
          <speciesReference species="glu" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="ala" stoichiometry="1" constant="true"/>
          <speciesReference species="akg" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- oaa + glu <=> asp + akg -->
      <reaction id="AST" name="Aspartate transaminase" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="oaa" stoichiometry="1" constant="true"/>
          <speciesReference species="glu" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="asp" stoichiometry="1" constant="true"/>
          <speciesReference species="akg" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- asp + gln => Asn + glu -->
      <reaction id="ASNS" name="Asparagine synthetase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="asp" stoichiometry="1" constant="true"/>
          <speciesReference species="gln" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Asn" stoichiometry="1" constant="true"/>
          <speciesReference species="glu" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Asn => asp + NH4 -->
      <reaction id="ASPG" name="Asparaginase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Asn" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="asp" stoichiometry="1" constant="true"/>
          <speciesReference species="NH4" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- NH4 + CO2 + asp => Urea + fum -->
      <reaction id="UREA_CYCLE" name="Urea cycle, one turn" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="NH4" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
          <speciesReference species="asp" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Urea" stoichiometry="1" constant="true"/>
          <speciesReference species="fum" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- ===== Serine, glycine and one-carbon units ========================================= -->

      <!-- pg3 + glu => ser + akg -->
      <reaction id="SER_SYN" name="Serine synthesis" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="pg3" stoichiometry="1" constant="true"/>
          <speciesReference species="glu" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="ser" stoichiometry="1" constant="true"/>
          <speciesReference species="akg" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- ser => pyr + NH4 -->
      <reaction id="SDS" name="Serine dehydratase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="ser" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="pyr" stoichiometry="1" constant="true"/>
          <speciesReference species="NH4" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- ser + thf <=> gly + mlthf -->
      <reaction id="SHMT" name="Serine hydroxymethyltransferase" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="ser" stoichiometry="1" constant="true"/>
          <speciesReference species="thf" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="gly" stoichiometry="1" constant="true"/>
          <speciesReference species="mlthf" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- gly + thf => mlthf + CO2 + NH4 -->
      <reaction id="GCS" name="Glycine cleavage system" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="gly" stoichiometry="1" constant="true"/>
          <speciesReference species="thf" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="mlthf" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
          <speciesReference species="NH4" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- mlthf <=> Formate + thf -->
      <reaction id="MTHFD" name="C1-tetrahydrofolate synthase and formate transport"
                reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="mlthf" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Formate" stoichiometry="1" constant="true"/>
          <speciesReference species="thf" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- ===== Breakdown of the other amino acids =========================================== -->

      <!-- Cys + akg => pyr + glu + Sulfate -->
      <reaction id="CYS_DEG" name="Cysteine breakdown" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Cys" stoichiometry="1" constant="true"/>
          <speciesReference species="akg" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="pyr" stoichiometry="1" constant="true"/>
          <speciesReference species="glu" stoichiometry="1" constant="true"/>
          <speciesReference species="Sulfate" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Ile + akg + 2 coa => glu + accoa + succoa -->
      <reaction id="ILE_DEG" name="Isoleucine breakdown" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Ile" stoichiometry="1" constant="true"/>
          <speciesReference species="akg" stoichiometry="1" constant="true"/>
          <speciesReference species="coa" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="glu" stoichiometry="1" constant="true"/>
          <speciesReference species="accoa" stoichiometry="1" constant="true"/>
          <speciesReference species="succoa" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Leu + akg + 3 coa => glu + 3 accoa -->
      <reaction id="LEU_DEG" name="Leucine breakdown" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Leu" stoichiometry="1" constant="true"/>
          <speciesReference species="akg" stoichiometry="1" constant="true"/>
          <speciesReference species="coa" stoichiometry="3" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="glu" stoichiometry="1" constant="true"/>
          <speciesReference species="accoa" stoichiometry="3" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Lys + 2 akg + 2 coa => 2 glu + 2 accoa + 2 CO2 -->
      <reaction id="LYS_DEG" name="Lysine breakdown" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Lys" stoichiometry="1" constant="true"/>
          <speciesReference species="akg" stoichiometry="2" constant="true"/>
          <speciesReference species="coa" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="glu" stoichiometry="2" constant="true"/>
          <speciesReference species="accoa" stoichiometry="2" constant="true"/>
          <speciesReference species="CO2" stoichiometry="2" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Met + ser + thf + coa => Cys + succoa + mlthf + NH4 -->
      <reaction id="MET_DEG" name="Methionine breakdown by transsulfuration" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Met" stoichiometry="1" constant="true"/>
          <speciesReference species="ser" stoichiometry="1" constant="true"/>
          <speciesReference species="thf" stoichiometry="1" constant="true"/>
          <speciesReference species="coa" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Cys" stoichiometry="1" constant="true"/>
          <speciesReference species="succoa" stoichiometry="1" constant="true"/>
          <speciesReference species="mlthf" stoichiometry="1" constant="true"/>
          <speciesReference species="NH4" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Phe => Tyr -->
      <reaction id="PAH" name="Phenylalanine hydroxylase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Phe" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Tyr" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Pro => glu -->
      <reaction id="PRO_DEG" name="Proline breakdown" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Pro" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="glu" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Thr + coa => succoa + NH4 -->
      <reaction id="THR_DEG" name="Threonine breakdown" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Thr" stoichiometry="1" constant="true"/>
          <speciesReference species="coa" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="succoa" stoichiometry="1" constant="true"/>
          <speciesReference species="NH4" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Trp + 2 coa => ala + 2 accoa + Formate + 3 CO2 + NH4 -->
      <reaction id="TRP_DEG" name="Tryptophan breakdown" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Trp" stoichiometry="1" constant="true"/>
          <speciesReference species="coa" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="ala" stoichiometry="1" constant="true"/>
          <speciesReference species="accoa" stoichiometry="2" constant="true"/>
          <speciesReference species="Formate" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="3" constant="true"/>
          <speciesReference species="NH4" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Tyr + akg + 2 coa => glu + fum + 2 accoa + CO2 -->
      <reaction id="TYR_DEG" name="Tyrosine breakdown" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Tyr" stoichiometry="1" constant="true"/>
          <speciesReference species="akg" stoichiometry="1" constant="true"/>
          <speciesReference species="coa" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="glu" stoichiometry="1" constant="true"/>
          <speciesReference species="fum" stoichiometry="1" constant="true"/>
          <speciesReference species="accoa" stoichiometry="2" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Val + akg + coa => glu + succoa + CO2 -->
      <reaction id="VAL_DEG" name="Valine breakdown" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Val" stoichiometry="1" constant="true"/>
          <speciesReference species="akg" stoichiometry="1" constant="true"/>
          <speciesReference species="coa" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="glu" stoichiometry="1" constant="true"/>
          <speciesReference species="succoa" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- ===== Transport ==================================================================== -->

      <!-- Ala <=> ala -->
      <reaction id="T_Ala" name="Alanine transport" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="Ala" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="ala" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Asp <=> asp -->
      <reaction id="T_Asp" name="Aspartate transport" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="Asp" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="asp" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Gln <=> gln -->
      <reaction id="T_Gln" name="Glutamine transport" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="Gln" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="gln" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Glu <=> glu -->
      <reaction id="T_Glu" name="Glutamate transport" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="Glu" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="glu" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Gly <=> gly -->
      <reaction id="T_Gly" name="Glycine transport" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="Gly" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="gly" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Ser <=> ser -->
      <reaction id="T_Ser" name="Serine transport" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="Ser" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="ser" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- ===== Growth ======================================================================= -->

      <!-- 0.0208 g6p + 0.0133 ala + 0.026 asp + 0.0004 Cys + 0.0377 gln + 0.0006 glu +
           0.0165 gly + 0.0084 Ile + 0.0133 Leu + 0.0101 Lys + 0.0033 Met + 0.0055 Phe +
           0.0081 Pro + 0.0099 ser + 0.008 Thr + 0.004 Trp + 0.0077 Tyr + 0.0096 Val => Biomass -->
      <reaction id="GROWTH" name="Biomass synthesis" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="g6p" stoichiometry="0.0208" constant="true"/>
          <speciesReference species="ala" stoichiometry="0.0133" constant="true"/>
          <speciesReference species="asp" stoichiometry="0.026" constant="true"/>
          <speciesReference species="Cys" stoichiometry="0.0004" constant="true"/>
          <speciesReference species="gln" stoichiometry="0.0377" constant="true"/>
          <speciesReference species="glu" stoichiometry="0.0006" constant="true"/>
          <speciesReference species="gly" stoichiometry="0.0165" constant="true"/>
          <speciesReference species="Ile" stoichiometry="0.0084" constant="true"/>
          <speciesReference species="Leu" stoichiometry="0.0133" constant="true"/>
          <speciesReference species="Lys" stoichiometry="0.0101" constant="true"/>
          <speciesReference species="Met" stoichiometry="0.0033" constant="true"/>
          <speciesReference species="Phe" stoichiometry="0.0055" constant="true"/>
          <speciesReference species="Pro" stoichiometry="0.0081" constant="true"/>
          <speciesReference species="ser" stoichiometry="0.0099" constant="true"/>
          <speciesReference species="Thr" stoichiometry="0.008" constant="true"/>
          <speciesReference species="Trp" stoichiometry="0.004" constant="true"/>
          <speciesReference species="Tyr" stoichiometry="0.0077" constant="true"/>
          <speciesReference species="Val" stoichiometry="0.0096" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Biomass" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
