<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version1/core"
      xmlns:fbc="http://www.sbml.org/sbml/level3/version1/fbc/version2"
      level="3" version="1" fbc:required="false">
  <model id="cho_detailed" name="CHO detailed metabolism (reconstruction)" fbc:strict="false">
    <notes>
      <body xmlns="http://www.w3.org/1999/xhtml">
        <p>
          A reconstruction of mammalian metabolism from textbook biochemistry, to go with the
          rates in H. Æ. Oddsdóttir, E. Hagrot, V. Chotteau and A. Forsgren, "On dynamically
          generating relevant elementary flux modes in a metabolic network using optimization", J.
          Math. Biol., doi:10.1007/s00285-014-0844-1. It has about the size of the Network 2 of
          that paper, which is not printed there. The pathways are those of a generic mammalian
          cell, and were not checked against the genes that CHO cells express.
        </p>
        <p>
          Every reaction balances carbon, nitrogen and sulfur. ATP, NAD(P)H, oxygen, water and
          phosphate are left out, so energy and redox constrain nothing, and hydrogen, oxygen and
          phosphorus do not balance.
        </p>
        <p>
          Ids end in _c in the cytosol and _m in the mitochondrion. Ammonium, carbon dioxide and
          the other species that are not measured have one pool, in the medium, and folate has
          one, in the cytosol. A reaction that stands for a pathway includes the transport of its
          intermediates. Of the species that are not measured, only carbon dioxide, choline and
          ethanolamine can be taken up.
        </p>
        <p>
          Growth is in pmol per cell. Its choline, ethanolamine and essential amino acids, with
          arginine, cysteine, proline and tyrosine, follow the growth macro-reactions in Table 3
          of the paper. The other amounts are round estimates, not measurements. The formula of a
          polymer or of Biomass is the sum of its precursors, less the water, phosphate or oxygen
          that leaves as they are joined. Every fatty acid is counted as palmitate.
        </p>
      </body>
    </notes>

    <listOfCompartments>
      <compartment id="medium" name="Medium" constant="true"/>
      <compartment id="cytosol" name="Cytosol" constant="true"/>
      <compartment id="mitochondrion" name="Mitochondrion" constant="true"/>
    </listOfCompartments>

    <listOfSpecies>
      <!-- Measured: the ids are the row names of cho-rates.csv -->
      <species id="Ala" name="Alanine" compartment="medium" fbc:chemicalFormula="C3H7NO2"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Arg" name="Arginine" compartment="medium" fbc:chemicalFormula="C6H14N4O2"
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
            <p>FORMULA: C6.1372H9.997N1.4181O1.9506P0.0651S0.0368</p>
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
      <species id="His" name="Histidine" compartment="medium" fbc:chemicalFormula="C6H9N3O2"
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
      <species id="Choline" name="Choline" compartment="medium" fbc:chemicalFormula="C5H14NO"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="Ethanolamine" name="Ethanolamine" compartment="medium" fbc:chemicalFormula="C2H7NO"
               boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false"/>

      <!-- Glycolysis -->
      <species id="glc_c" name="Glucose (cytosol)" compartment="cytosol" fbc:chemicalFormula="C6H12O6"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="g6p_c" name="Glucose 6-phosphate" compartment="cytosol" fbc:chemicalFormula="C6H13O9P"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="f6p_c" name="Fructose 6-phosphate" compartment="cytosol" fbc:chemicalFormula="C6H13O9P"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="dhap_c" name="Dihydroxyacetone phosphate" compartment="cytosol"
               fbc:chemicalFormula="C3H7O6P"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="gap_c" name="Glyceraldehyde 3-phosphate" compartment="cytosol"
               fbc:chemicalFormula="C3H7O6P"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="pg3_c" name="3-Phosphoglycerate" compartment="cytosol" fbc:chemicalFormula="C3H7O7P"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="pep_c" name="Phosphoenolpyruvate" compartment="cytosol" fbc:chemicalFormula="C3H5O6P"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="pyr_c" name="Pyruvate (cytosol)" compartment="cytosol" fbc:chemicalFormula="C3H4O3"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="pyr_m" name="Pyruvate (mitochondrion)" compartment="mitochondrion"
               fbc:chemicalFormula="C3H4O3"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="lac_c" name="Lactate (cytosol)" compartment="cytosol" fbc:chemicalFormula="C3H6O3"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>

      <!-- Pentose phosphate pathway -->
      <species id="ru5p_c" name="Ribulose 5-phosphate" compartment="cytosol" fbc:chemicalFormula="C5H11O8P"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="r5p_c" name="Ribose 5-phosphate" compartment="cytosol" fbc:chemicalFormula="C5H11O8P"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="xu5p_c" name="Xylulose 5-phosphate" compartment="cytosol" fbc:chemicalFormula="C5H11O8P"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="s7p_c" name="Sedoheptulose 7-phosphate" compartment="cytosol"
               fbc:chemicalFormula="C7H15O10P"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="e4p_c" name="Erythrose 4-phosphate" compartment="cytosol" fbc:chemicalFormula="C4H9O7P"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>

      <!-- TCA cycle and its feeders -->
      <species id="accoa_c" name="Acetyl-CoA (cytosol)" compartment="cytosol"
               fbc:chemicalFormula="C23H38N7O17P3S"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="accoa_m" name="Acetyl-CoA (mitochondrion)" compartment="mitochondrion"
               fbc:chemicalFormula="C23H38N7O17P3S"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="cit_c" name="Citrate (cytosol)" compartment="cytosol" fbc:chemicalFormula="C6H8O7"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="cit_m" name="Citrate (mitochondrion)" compartment="mitochondrion"
               fbc:chemicalFormula="C6H8O7"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="akg_c" name="2-Oxoglutarate (cytosol)" compartment="cytosol" fbc:chemicalFormula="C5H6O5"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="akg_m" name="2-Oxoglutarate (mitochondrion)" compartment="mitochondrion"
               fbc:chemicalFormula="C5H6O5"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="ppcoa_m" name="Propionyl-CoA (mitochondrion)" compartment="mitochondrion"
               fbc:chemicalFormula="C24H40N7O17P3S"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="succoa_m" name="Succinyl-CoA (mitochondrion)" compartment="mitochondrion"
               fbc:chemicalFormula="C25H40N7O19P3S"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="fum_c" name="Fumarate (cytosol)" compartment="cytosol" fbc:chemicalFormula="C4H4O4"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="fum_m" name="Fumarate (mitochondrion)" compartment="mitochondrion"
               fbc:chemicalFormula="C4H4O4"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="mal_c" name="Malate (cytosol)" compartment="cytosol" fbc:chemicalFormula="C4H6O5"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="mal_m" name="Malate (mitochondrion)" compartment="mitochondrion"
               fbc:chemicalFormula="C4H6O5"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="oaa_c" name="Oxaloacetate (cytosol)" compartment="cytosol" fbc:chemicalFormula="C4H4O5"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="oaa_m" name="Oxaloacetate (mitochondrion)" compartment="mitochondrion"
               fbc:chemicalFormula="C4H4O5"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>

      <!-- Amino acids -->
      <species id="ala_c" name="Alanine (cytosol)" compartment="cytosol" fbc:chemicalFormula="C3H7NO2"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="arg_c" name="Arginine (cytosol)" compartment="cytosol" fbc:chemicalFormula="C6H14N4O2"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="asn_c" name="Asparagine (cytosol)" compartment="cytosol" fbc:chemicalFormula="C4H8N2O3"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="asp_c" name="Aspartate (cytosol)" compartment="cytosol" fbc:chemicalFormula="C4H7NO4"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="cys_c" name="Cysteine (cytosol)" compartment="cytosol" fbc:chemicalFormula="C3H7NO2S"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="gln_c" name="Glutamine (cytosol)" compartment="cytosol" fbc:chemicalFormula="C5H10N2O3"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="glu_c" name="Glutamate (cytosol)" compartment="cytosol" fbc:chemicalFormula="C5H9NO4"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="glu_m" name="Glutamate (mitochondrion)" compartment="mitochondrion"
               fbc:chemicalFormula="C5H9NO4"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="gly_c" name="Glycine (cytosol)" compartment="cytosol" fbc:chemicalFormula="C2H5NO2"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="his_c" name="Histidine (cytosol)" compartment="cytosol" fbc:chemicalFormula="C6H9N3O2"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="ile_c" name="Isoleucine (cytosol)" compartment="cytosol" fbc:chemicalFormula="C6H13NO2"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="leu_c" name="Leucine (cytosol)" compartment="cytosol" fbc:chemicalFormula="C6H13NO2"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="lys_c" name="Lysine (cytosol)" compartment="cytosol" fbc:chemicalFormula="C6H14N2O2"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="met_c" name="Methionine (cytosol)" compartment="cytosol" fbc:chemicalFormula="C5H11NO2S"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="phe_c" name="Phenylalanine (cytosol)" compartment="cytosol" fbc:chemicalFormula="C9H11NO2"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="pro_c" name="Proline (cytosol)" compartment="cytosol" fbc:chemicalFormula="C5H9NO2"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="ser_c" name="Serine (cytosol)" compartment="cytosol" fbc:chemicalFormula="C3H7NO3"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="thr_c" name="Threonine (cytosol)" compartment="cytosol" fbc:chemicalFormula="C4H9NO3"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="trp_c" name="Tryptophan (cytosol)" compartment="cytosol" fbc:chemicalFormula="C11H12N2O2"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="tyr_c" name="Tyrosine (cytosol)" compartment="cytosol" fbc:chemicalFormula="C9H11NO3"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="val_c" name="Valine (cytosol)" compartment="cytosol" fbc:chemicalFormula="C5H11NO2"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>

      <!-- Urea cycle -->
      <species id="orn_c" name="Ornithine" compartment="cytosol" fbc:chemicalFormula="C5H12N2O2"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="citr_c" name="Citrulline" compartment="cytosol" fbc:chemicalFormula="C6H13N3O3"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="argsuc_c" name="Argininosuccinate" compartment="cytosol" fbc:chemicalFormula="C10H18N4O6"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>

      <!-- Nucleotides -->
      <species id="prpp_c" name="Phosphoribosyl pyrophosphate" compartment="cytosol"
               fbc:chemicalFormula="C5H13O14P3"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="imp_c" name="Inosine monophosphate" compartment="cytosol" fbc:chemicalFormula="C10H13N4O8P"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="amp_c" name="Adenosine monophosphate" compartment="cytosol"
               fbc:chemicalFormula="C10H14N5O7P"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="gmp_c" name="Guanosine monophosphate" compartment="cytosol"
               fbc:chemicalFormula="C10H14N5O8P"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="ump_c" name="Uridine monophosphate" compartment="cytosol" fbc:chemicalFormula="C9H13N2O9P"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="cmp_c" name="Cytidine monophosphate" compartment="cytosol" fbc:chemicalFormula="C9H14N3O8P"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="dtmp_c" name="Thymidine monophosphate" compartment="cytosol"
               fbc:chemicalFormula="C10H15N2O8P"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>

      <!-- Lipids -->
      <species id="palcoa_c" name="Palmitoyl-CoA" compartment="cytosol" fbc:chemicalFormula="C37H66N7O17P3S"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="pa_c" name="Phosphatidate" compartment="cytosol" fbc:chemicalFormula="C35H69O8P"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="pc_c" name="Phosphatidylcholine" compartment="cytosol" fbc:chemicalFormula="C40H80NO8P"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="pe_c" name="Phosphatidylethanolamine" compartment="cytosol"
               fbc:chemicalFormula="C37H74NO8P"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="ps_c" name="Phosphatidylserine" compartment="cytosol" fbc:chemicalFormula="C38H74NO10P"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="chol_c" name="Cholesterol" compartment="cytosol" fbc:chemicalFormula="C27H46O"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>

      <!-- Polymers -->
      <species id="protein_c" name="Protein, 100 residues" compartment="cytosol"
               fbc:chemicalFormula="C491H775N135O149S4"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="rna_c" name="RNA, 10 residues" compartment="cytosol" fbc:chemicalFormula="C95H118N38O70P10"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="dna_c" name="DNA, 10 residues" compartment="cytosol" fbc:chemicalFormula="C98H123N37O60P10"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>

      <!-- Carriers: loaded and unloaded, never made or used up -->
      <species id="coa_c" name="Coenzyme A (cytosol)" compartment="cytosol"
               fbc:chemicalFormula="C21H36N7O16P3S"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="coa_m" name="Coenzyme A (mitochondrion)" compartment="mitochondrion"
               fbc:chemicalFormula="C21H36N7O16P3S"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="thf_c" name="Tetrahydrofolate" compartment="cytosol" fbc:chemicalFormula="C19H23N7O6"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="mlthf_c" name="5,10-Methylenetetrahydrofolate" compartment="cytosol"
               fbc:chemicalFormula="C20H23N7O6"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
      <species id="fthf_c" name="10-Formyltetrahydrofolate" compartment="cytosol"
               fbc:chemicalFormula="C20H23N7O7"
               boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false"/>
    </listOfSpecies>

    <listOfReactions>
      <!-- ===== Transport across the plasma membrane ========================================= -->

      <!-- Glc => glc_c -->
      <reaction id="T_Glc" name="Glucose uptake" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Glc" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="glc_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Lac <=> lac_c -->
      <reaction id="T_Lac" name="Lactate transport" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="Lac" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Ala <=> ala_c -->
      <reaction id="T_Ala" name="Alanine transport" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="Ala" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="ala_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Arg => arg_c -->
      <reaction id="T_Arg" name="Arginine uptake" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Arg" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="arg_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Asn <=> asn_c -->
      <reaction id="T_Asn" name="Asparagine transport" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="Asn" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="asn_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Asp <=> asp_c -->
      <reaction id="T_Asp" name="Aspartate transport" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="Asp" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="asp_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Cys <=> cys_c -->
      <reaction id="T_Cys" name="Cysteine transport" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="Cys" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="cys_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Gln <=> gln_c -->
      <reaction id="T_Gln" name="Glutamine transport" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="Gln" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="gln_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Glu <=> glu_c -->
      <reaction id="T_Glu" name="Glutamate transport" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="Glu" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="glu_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Gly <=> gly_c -->
      <reaction id="T_Gly" name="Glycine transport" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="Gly" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="gly_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- His => his_c -->
      <reaction id="T_His" name="Histidine uptake" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="His" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="his_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Ile => ile_c -->
      <reaction id="T_Ile" name="Isoleucine uptake" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Ile" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="ile_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Leu => leu_c -->
      <reaction id="T_Leu" name="Leucine uptake" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Leu" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="leu_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Lys => lys_c -->
      <reaction id="T_Lys" name="Lysine uptake" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Lys" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lys_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Met => met_c -->
      <reaction id="T_Met" name="Methionine uptake" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Met" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="met_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Phe => phe_c -->
      <reaction id="T_Phe" name="Phenylalanine uptake" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Phe" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="phe_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Pro => pro_c -->
      <reaction id="T_Pro" name="Proline uptake" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Pro" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="pro_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Ser <=> ser_c -->
      <reaction id="T_Ser" name="Serine transport" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="Ser" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="ser_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Thr => thr_c -->
      <reaction id="T_Thr" name="Threonine uptake" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Thr" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="thr_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Trp => trp_c -->
      <reaction id="T_Trp" name="Tryptophan uptake" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Trp" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="trp_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Tyr <=> tyr_c -->
      <reaction id="T_Tyr" name="Tyrosine transport" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="Tyr" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="tyr_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- Val => val_c -->
      <reaction id="T_Val" name="Valine uptake" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="Val" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="val_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- ===== Glycolysis =================================================================== -->

      <!-- glc_c => g6p_c -->
      <reaction id="HK" name="Hexokinase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="glc_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="g6p_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- g6p_c <=> f6p_c -->
      <reaction id="PGI" name="Phosphoglucose isomerase" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="g6p_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="f6p_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- f6p_c => dhap_c + gap_c -->
      <reaction id="PFK" name="Phosphofructokinase and aldolase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="f6p_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="dhap_c" stoichiometry="1" constant="true"/>
          <speciesReference species="gap_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- dhap_c <=> gap_c -->
      <reaction id="TPI" name="Triose-phosphate isomerase" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="dhap_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="gap_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- gap_c <=> pg3_c -->
      <reaction id="GAPDH" name="Glyceraldehyde-3-phosphate dehydrogenase and phosphoglycerate kinase"
                reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="gap_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="pg3_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- pg3_c <=> pep_c -->
      <reaction id="ENO" name="Phosphoglycerate mutase and enolase" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="pg3_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="pep_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- pep_c => pyr_c -->
      <reaction id="PK" name="Pyruvate kinase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="pep_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="pyr_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- pyr_c <=> lac_c -->
      <reaction id="LDH" name="Lactate dehydrogenase" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="pyr_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- ===== Pentose phosphate pathway ==================================================== -->

      <!-- g6p_c => ru5p_c + CO2 -->
      <reaction id="G6PD" name="Oxidative pentose phosphate pathway" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="g6p_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="ru5p_c" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- ru5p_c <=> r5p_c -->
      <reaction id="RPI" name="Ribose-5-phosphate isomerase" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="ru5p_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="r5p_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- ru5p_c <=> xu5p_c -->
      <reaction id="RPE" name="Ribulose-5-phosphate epimerase" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="ru5p_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="xu5p_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- xu5p_c + r5p_c <=> s7p_c + gap_c -->
      <reaction id="TKT1" name="Transketolase, on ribose 5-phosphate" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="xu5p_c" stoichiometry="1" constant="true"/>
          <speciesReference species="r5p_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="s7p_c" stoichiometry="1" constant="true"/>
          <speciesReference species="gap_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- s7p_c + gap_c <=> e4p_c + f6p_c -->
      <reaction id="TALDO" name="Transaldolase" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="s7p_c" stoichiometry="1" constant="true"/>
          <speciesReference species="gap_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="e4p_c" stoichiometry="1" constant="true"/>
          <speciesReference species="f6p_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- xu5p_c + e4p_c <=> f6p_c + gap_c -->
      <reaction id="TKT2" name="Transketolase, on erythrose 4-phosphate" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="xu5p_c" stoichiometry="1" constant="true"/>
          <speciesReference species="e4p_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="f6p_c" stoichiometry="1" constant="true"/>
          <speciesReference species="gap_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- ===== TCA cycle ==================================================================== -->

      <!-- pyr_m + coa_m => accoa_m + CO2 -->
      <reaction id="PDH" name="Pyruvate dehydrogenase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="pyr_m" stoichiometry="1" constant="true"/>
          <speciesReference species="coa_m" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="accoa_m" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- accoa_m + oaa_m => cit_m + coa_m -->
      <reaction id="CS" name="Citrate synthase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="accoa_m" stoichiometry="1" constant="true"/>
          <speciesReference species="oaa_m" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="cit_m" stoichiometry="1" constant="true"/>
          <speciesReference species="coa_m" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- cit_m => akg_m + CO2 -->
      <reaction id="IDH" name="Aconitase and isocitrate dehydrogenase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="cit_m" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="akg_m" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- akg_m + coa_m => succoa_m + CO2 -->
      <reaction id="OGDH" name="2-Oxoglutarate dehydrogenase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="akg_m" stoichiometry="1" constant="true"/>
          <speciesReference species="coa_m" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="succoa_m" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- succoa_m => fum_m + coa_m -->
      <reaction id="SDH" name="Succinyl-CoA synthetase and succinate dehydrogenase"
                reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="succoa_m" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="fum_m" stoichiometry="1" constant="true"/>
          <speciesReference species="coa_m" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- fum_m <=> mal_m -->
      <reaction id="FH_m" name="Fumarase (mitochondrion)" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="fum_m" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="mal_m" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- mal_m <=> oaa_m -->
      <reaction id="MDH_m" name="Malate dehydrogenase (mitochondrion)" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="mal_m" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="oaa_m" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- ===== Anaplerosis, and TCA intermediates in the cytosol ============================ -->

      <!-- pyr_m + CO2 => oaa_m -->
      <reaction id="PC" name="Pyruvate carboxylase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="pyr_m" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="oaa_m" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- mal_c => pyr_c + CO2 -->
      <reaction id="ME" name="Malic enzyme" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="mal_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="pyr_c" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- oaa_c => pep_c + CO2 -->
      <reaction id="PEPCK" name="Phosphoenolpyruvate carboxykinase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="oaa_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="pep_c" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- fum_c <=> mal_c -->
      <reaction id="FH_c" name="Fumarase (cytosol)" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="fum_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="mal_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- mal_c <=> oaa_c -->
      <reaction id="MDH_c" name="Malate dehydrogenase (cytosol)" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="mal_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="oaa_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- cit_c + coa_c => accoa_c + oaa_c -->
      <reaction id="ACLY" name="ATP citrate lyase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="cit_c" stoichiometry="1" constant="true"/>
          <speciesReference species="coa_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="accoa_c" stoichiometry="1" constant="true"/>
          <speciesReference species="oaa_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- ===== Transport across the mitochondrial membrane ================================== -->

      <!-- pyr_c => pyr_m -->
      <reaction id="MPC" name="Pyruvate carrier" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="pyr_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="pyr_m" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- cit_m + mal_c => cit_c + mal_m -->
      <reaction id="CIC" name="Citrate-malate carrier" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="cit_m" stoichiometry="1" constant="true"/>
          <speciesReference species="mal_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="cit_c" stoichiometry="1" constant="true"/>
          <speciesReference species="mal_m" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- akg_m + mal_c <=> akg_c + mal_m -->
      <reaction id="OGC" name="Oxoglutarate-malate carrier" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="akg_m" stoichiometry="1" constant="true"/>
          <speciesReference species="mal_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="akg_c" stoichiometry="1" constant="true"/>
          <speciesReference species="mal_m" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- mal_c <=> mal_m -->
      <reaction id="DIC" name="Dicarboxylate carrier" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="mal_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="mal_m" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- oaa_m + glu_c => asp_c + akg_m -->
      <reaction id="AGC" name="Aspartate-glutamate carrier and mitochondrial aspartate transaminase"
                reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="oaa_m" stoichiometry="1" constant="true"/>
          <speciesReference species="glu_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="asp_c" stoichiometry="1" constant="true"/>
          <speciesReference species="akg_m" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- glu_c <=> glu_m -->
      <reaction id="GC" name="Glutamate carrier" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="glu_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="glu_m" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- ===== Glutamine, glutamate, alanine, aspartate and asparagine ====================== -->

      <!-- gln_c => glu_m + NH4 -->
      <reaction id="GLS" name="Glutaminase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="gln_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="glu_m" stoichiometry="1" constant="true"/>
          <speciesReference species="NH4" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- glu_c + NH4 => gln_c -->
      <reaction id="GS" name="Glutamine synthetase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="glu_c" stoichiometry="1" constant="true"/>
          <speciesReference species="NH4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="gln_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- glu_m <=> akg_m + NH4 -->
      <reaction id="GDH" name="Glutamate dehydrogenase" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="glu_m" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="akg_m" stoichiometry="1" constant="true"/>
          <speciesReference species="NH4" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- pyr_c + glu_c <=> ala_c + akg_c -->
      <reaction id="ALT" name="Alanine transaminase" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="pyr_c" stoichiometry="1" constant="true"/>
          <speciesReference species="glu_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="ala_c" stoichiometry="1" constant="true"/>
          <speciesReference species="akg_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- oaa_c + glu_c <=> asp_c + akg_c -->
      <reaction id="AST" name="Aspartate transaminase (cytosol)" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="oaa_c" stoichiometry="1" constant="true"/>
          <speciesReference species="glu_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="asp_c" stoichiometry="1" constant="true"/>
          <speciesReference species="akg_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- asp_c + gln_c => asn_c + glu_c -->
      <reaction id="ASNS" name="Asparagine synthetase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="asp_c" stoichiometry="1" constant="true"/>
          <speciesReference species="gln_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="asn_c" stoichiometry="1" constant="true"/>
          <speciesReference species="glu_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- asn_c => asp_c + NH4 -->
      <reaction id="ASPG" name="Asparaginase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="asn_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="asp_c" stoichiometry="1" constant="true"/>
          <speciesReference species="NH4" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- ===== Serine, glycine and one-carbon units ========================================= -->

      <!-- pg3_c + glu_c => ser_c + akg_c -->
      <reaction id="SER_SYN" name="Serine synthesis" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="pg3_c" stoichiometry="1" constant="true"/>
          <speciesReference species="glu_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="ser_c" stoichiometry="1" constant="true"/>
          <speciesReference species="akg_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- ser_c => pyr_c + NH4 -->
      <reaction id="SDS" name="Serine dehydratase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="ser_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="pyr_c" stoichiometry="1" constant="true"/>
          <speciesReference species="NH4" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- ser_c + thf_c <=> gly_c + mlthf_c -->
      <reaction id="SHMT" name="Serine hydroxymethyltransferase" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="ser_c" stoichiometry="1" constant="true"/>
          <speciesReference species="thf_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="gly_c" stoichiometry="1" constant="true"/>
          <speciesReference species="mlthf_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- gly_c + thf_c => mlthf_c + CO2 + NH4 -->
      <reaction id="GCS" name="Glycine cleavage system" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="gly_c" stoichiometry="1" constant="true"/>
          <speciesReference species="thf_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="mlthf_c" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
          <speciesReference species="NH4" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- mlthf_c <=> fthf_c -->
      <reaction id="MTHFD" name="Methylenetetrahydrofolate dehydrogenase and cyclohydrolase"
                reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="mlthf_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="fthf_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- fthf_c => Formate + thf_c -->
      <reaction id="FTHFS" name="Formate release by formyltetrahydrofolate synthetase"
                reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="fthf_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Formate" stoichiometry="1" constant="true"/>
          <speciesReference species="thf_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- ===== Breakdown of the other amino acids =========================================== -->

      <!-- cys_c + akg_c => pyr_c + glu_c + Sulfate -->
      <reaction id="CYS_DEG" name="Cysteine breakdown" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="cys_c" stoichiometry="1" constant="true"/>
          <speciesReference species="akg_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="pyr_c" stoichiometry="1" constant="true"/>
          <speciesReference species="glu_c" stoichiometry="1" constant="true"/>
          <speciesReference species="Sulfate" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- his_c + thf_c => glu_c + fthf_c + 2 NH4 -->
      <reaction id="HIS_DEG" name="Histidine breakdown" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="his_c" stoichiometry="1" constant="true"/>
          <speciesReference species="thf_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="glu_c" stoichiometry="1" constant="true"/>
          <speciesReference species="fthf_c" stoichiometry="1" constant="true"/>
          <speciesReference species="NH4" stoichiometry="2" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- ile_c + akg_m + 2 coa_m => glu_m + accoa_m + ppcoa_m + CO2 -->
      <reaction id="ILE_DEG" name="Isoleucine breakdown" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="ile_c" stoichiometry="1" constant="true"/>
          <speciesReference species="akg_m" stoichiometry="1" constant="true"/>
          <speciesReference species="coa_m" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="glu_m" stoichiometry="1" constant="true"/>
          <speciesReference species="accoa_m" stoichiometry="1" constant="true"/>
          <speciesReference species="ppcoa_m" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- leu_c + akg_m + 3 coa_m => glu_m + 3 accoa_m -->
      <reaction id="LEU_DEG" name="Leucine breakdown" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="leu_c" stoichiometry="1" constant="true"/>
          <speciesReference species="akg_m" stoichiometry="1" constant="true"/>
          <speciesReference species="coa_m" stoichiometry="3" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="glu_m" stoichiometry="1" constant="true"/>
          <speciesReference species="accoa_m" stoichiometry="3" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- lys_c + 2 akg_m + 2 coa_m => 2 glu_m + 2 accoa_m + 2 CO2 -->
      <reaction id="LYS_DEG" name="Lysine breakdown" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="lys_c" stoichiometry="1" constant="true"/>
          <speciesReference species="akg_m" stoichiometry="2" constant="true"/>
          <speciesReference species="coa_m" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="glu_m" stoichiometry="2" constant="true"/>
          <speciesReference species="accoa_m" stoichiometry="2" constant="true"/>
          <speciesReference species="CO2" stoichiometry="2" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- met_c + ser_c + thf_c + coa_m => cys_c + ppcoa_m + mlthf_c + CO2 + NH4 -->
      <reaction id="MET_DEG" name="Methionine breakdown by transsulfuration" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="met_c" stoichiometry="1" constant="true"/>
          <speciesReference species="ser_c" stoichiometry="1" constant="true"/>
          <speciesReference species="thf_c" stoichiometry="1" constant="true"/>
          <speciesReference species="coa_m" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="cys_c" stoichiometry="1" constant="true"/>
          <speciesReference species="ppcoa_m" stoichiometry="1" constant="true"/>
          <speciesReference species="mlthf_c" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
          <speciesReference species="NH4" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- phe_c => tyr_c -->
      <reaction id="PAH" name="Phenylalanine hydroxylase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="phe_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="tyr_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- pro_c => glu_m -->
      <reaction id="PRO_DEG" name="Proline breakdown" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="pro_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="glu_m" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- thr_c + coa_m => ppcoa_m + CO2 + NH4 -->
      <reaction id="THR_DEG" name="Threonine breakdown" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="thr_c" stoichiometry="1" constant="true"/>
          <speciesReference species="coa_m" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="ppcoa_m" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
          <speciesReference species="NH4" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- trp_c + 2 coa_m => ala_c + 2 accoa_m + Formate + 3 CO2 + NH4 -->
      <reaction id="TRP_DEG" name="Tryptophan breakdown" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="trp_c" stoichiometry="1" constant="true"/>
          <speciesReference species="coa_m" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="ala_c" stoichiometry="1" constant="true"/>
          <speciesReference species="accoa_m" stoichiometry="2" constant="true"/>
          <speciesReference species="Formate" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="3" constant="true"/>
          <speciesReference species="NH4" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- tyr_c + akg_c + 2 coa_m => glu_c + fum_c + 2 accoa_m + CO2 -->
      <reaction id="TYR_DEG" name="Tyrosine breakdown" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="tyr_c" stoichiometry="1" constant="true"/>
          <speciesReference species="akg_c" stoichiometry="1" constant="true"/>
          <speciesReference species="coa_m" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="glu_c" stoichiometry="1" constant="true"/>
          <speciesReference species="fum_c" stoichiometry="1" constant="true"/>
          <speciesReference species="accoa_m" stoichiometry="2" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- val_c + akg_m + coa_m => glu_m + ppcoa_m + 2 CO2 -->
      <reaction id="VAL_DEG" name="Valine breakdown" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="val_c" stoichiometry="1" constant="true"/>
          <speciesReference species="akg_m" stoichiometry="1" constant="true"/>
          <speciesReference species="coa_m" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="glu_m" stoichiometry="1" constant="true"/>
          <speciesReference species="ppcoa_m" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="2" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- ppcoa_m + CO2 => succoa_m -->
      <reaction id="PCC" name="Propionyl-CoA carboxylase and methylmalonyl-CoA mutase"
                reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="ppcoa_m" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="succoa_m" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- ===== Urea cycle =================================================================== -->

      <!-- orn_c + NH4 + CO2 => citr_c -->
      <reaction id="OTC" name="Carbamoyl-phosphate synthetase and ornithine transcarbamylase"
                reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="orn_c" stoichiometry="1" constant="true"/>
          <speciesReference species="NH4" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="citr_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- citr_c + asp_c => argsuc_c -->
      <reaction id="ASS" name="Argininosuccinate synthetase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="citr_c" stoichiometry="1" constant="true"/>
          <speciesReference species="asp_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="argsuc_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- argsuc_c <=> arg_c + fum_c -->
      <reaction id="ASL" name="Argininosuccinate lyase" reversible="true" fast="false">
        <listOfReactants>
          <speciesReference species="argsuc_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="arg_c" stoichiometry="1" constant="true"/>
          <speciesReference species="fum_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- arg_c => orn_c + Urea -->
      <reaction id="ARGINASE" name="Arginase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="arg_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="orn_c" stoichiometry="1" constant="true"/>
          <speciesReference species="Urea" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- orn_c + akg_m => 2 glu_m -->
      <reaction id="OAT" name="Ornithine transaminase and glutamate-semialdehyde dehydrogenase"
                reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="orn_c" stoichiometry="1" constant="true"/>
          <speciesReference species="akg_m" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="glu_m" stoichiometry="2" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- ===== Nucleotides ================================================================== -->

      <!-- r5p_c => prpp_c -->
      <reaction id="PRPS" name="Phosphoribosyl-pyrophosphate synthetase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="r5p_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="prpp_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- prpp_c + 2 gln_c + gly_c + asp_c + 2 fthf_c + CO2 => imp_c + 2 glu_c + fum_c +
           2 thf_c -->
      <reaction id="IMP_SYN" name="Purine synthesis" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="prpp_c" stoichiometry="1" constant="true"/>
          <speciesReference species="gln_c" stoichiometry="2" constant="true"/>
          <speciesReference species="gly_c" stoichiometry="1" constant="true"/>
          <speciesReference species="asp_c" stoichiometry="1" constant="true"/>
          <speciesReference species="fthf_c" stoichiometry="2" constant="true"/>
          <speciesReference species="CO2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="imp_c" stoichiometry="1" constant="true"/>
          <speciesReference species="glu_c" stoichiometry="2" constant="true"/>
          <speciesReference species="fum_c" stoichiometry="1" constant="true"/>
          <speciesReference species="thf_c" stoichiometry="2" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- imp_c + asp_c => amp_c + fum_c -->
      <reaction id="AMP_SYN" name="Adenylosuccinate synthetase and lyase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="imp_c" stoichiometry="1" constant="true"/>
          <speciesReference species="asp_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="amp_c" stoichiometry="1" constant="true"/>
          <speciesReference species="fum_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- imp_c + gln_c => gmp_c + glu_c -->
      <reaction id="GMP_SYN" name="IMP dehydrogenase and GMP synthetase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="imp_c" stoichiometry="1" constant="true"/>
          <speciesReference species="gln_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="gmp_c" stoichiometry="1" constant="true"/>
          <speciesReference species="glu_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- prpp_c + gln_c + asp_c => ump_c + glu_c -->
      <reaction id="UMP_SYN" name="Pyrimidine synthesis" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="prpp_c" stoichiometry="1" constant="true"/>
          <speciesReference species="gln_c" stoichiometry="1" constant="true"/>
          <speciesReference species="asp_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="ump_c" stoichiometry="1" constant="true"/>
          <speciesReference species="glu_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- ump_c + gln_c => cmp_c + glu_c -->
      <reaction id="CMP_SYN" name="CTP synthetase, counted as monophosphates" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="ump_c" stoichiometry="1" constant="true"/>
          <speciesReference species="gln_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="cmp_c" stoichiometry="1" constant="true"/>
          <speciesReference species="glu_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- ump_c + mlthf_c => dtmp_c + thf_c -->
      <reaction id="TMP_SYN" name="Thymidylate synthesis and dihydrofolate reductase"
                reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="ump_c" stoichiometry="1" constant="true"/>
          <speciesReference species="mlthf_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="dtmp_c" stoichiometry="1" constant="true"/>
          <speciesReference species="thf_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- ===== Lipids ======================================================================= -->

      <!-- 8 accoa_c => palcoa_c + 7 coa_c -->
      <reaction id="FAS" name="Acetyl-CoA carboxylase and fatty acid synthase"
                reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="accoa_c" stoichiometry="8" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="palcoa_c" stoichiometry="1" constant="true"/>
          <speciesReference species="coa_c" stoichiometry="7" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- dhap_c + 2 palcoa_c => pa_c + 2 coa_c -->
      <reaction id="PA_SYN" name="Phosphatidate synthesis" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="dhap_c" stoichiometry="1" constant="true"/>
          <speciesReference species="palcoa_c" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="pa_c" stoichiometry="1" constant="true"/>
          <speciesReference species="coa_c" stoichiometry="2" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- pa_c + Choline => pc_c -->
      <reaction id="PC_SYN" name="Phosphatidylcholine synthesis" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="pa_c" stoichiometry="1" constant="true"/>
          <speciesReference species="Choline" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="pc_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- pa_c + Ethanolamine => pe_c -->
      <reaction id="PE_SYN" name="Phosphatidylethanolamine synthesis" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="pa_c" stoichiometry="1" constant="true"/>
          <speciesReference species="Ethanolamine" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="pe_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- pe_c + ser_c => ps_c + Ethanolamine -->
      <reaction id="PS_SYN" name="Phosphatidylserine synthase" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="pe_c" stoichiometry="1" constant="true"/>
          <speciesReference species="ser_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="ps_c" stoichiometry="1" constant="true"/>
          <speciesReference species="Ethanolamine" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- 18 accoa_c => chol_c + 8 CO2 + Formate + 18 coa_c -->
      <reaction id="CHOL_SYN" name="Cholesterol synthesis" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="accoa_c" stoichiometry="18" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="chol_c" stoichiometry="1" constant="true"/>
          <speciesReference species="CO2" stoichiometry="8" constant="true"/>
          <speciesReference species="Formate" stoichiometry="1" constant="true"/>
          <speciesReference species="coa_c" stoichiometry="18" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- ===== Polymers and growth ========================================================== -->

      <!-- 8 ala_c + 5 arg_c + 4 asn_c + 5 asp_c + 2 cys_c + 5 gln_c + 7 glu_c + 7 gly_c +
           2 his_c + 5 ile_c + 9 leu_c + 6 lys_c + 2 met_c + 4 phe_c + 5 pro_c + 7 ser_c +
           6 thr_c + trp_c + 3 tyr_c + 7 val_c => protein_c -->
      <reaction id="PROTEIN_SYN" name="Protein synthesis" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="ala_c" stoichiometry="8" constant="true"/>
          <speciesReference species="arg_c" stoichiometry="5" constant="true"/>
          <speciesReference species="asn_c" stoichiometry="4" constant="true"/>
          <speciesReference species="asp_c" stoichiometry="5" constant="true"/>
          <speciesReference species="cys_c" stoichiometry="2" constant="true"/>
          <speciesReference species="gln_c" stoichiometry="5" constant="true"/>
          <speciesReference species="glu_c" stoichiometry="7" constant="true"/>
          <speciesReference species="gly_c" stoichiometry="7" constant="true"/>
          <speciesReference species="his_c" stoichiometry="2" constant="true"/>
          <speciesReference species="ile_c" stoichiometry="5" constant="true"/>
          <speciesReference species="leu_c" stoichiometry="9" constant="true"/>
          <speciesReference species="lys_c" stoichiometry="6" constant="true"/>
          <speciesReference species="met_c" stoichiometry="2" constant="true"/>
          <speciesReference species="phe_c" stoichiometry="4" constant="true"/>
          <speciesReference species="pro_c" stoichiometry="5" constant="true"/>
          <speciesReference species="ser_c" stoichiometry="7" constant="true"/>
          <speciesReference species="thr_c" stoichiometry="6" constant="true"/>
          <speciesReference species="trp_c" stoichiometry="1" constant="true"/>
          <speciesReference species="tyr_c" stoichiometry="3" constant="true"/>
          <speciesReference species="val_c" stoichiometry="7" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="protein_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- 2 amp_c + 3 cmp_c + 3 gmp_c + 2 ump_c => rna_c -->
      <reaction id="RNA_SYN" name="RNA synthesis" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="amp_c" stoichiometry="2" constant="true"/>
          <speciesReference species="cmp_c" stoichiometry="3" constant="true"/>
          <speciesReference species="gmp_c" stoichiometry="3" constant="true"/>
          <speciesReference species="ump_c" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="rna_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- 3 amp_c + 2 cmp_c + 2 gmp_c + 3 dtmp_c => dna_c -->
      <reaction id="DNA_SYN" name="Ribonucleotide reductase and DNA synthesis"
                reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="amp_c" stoichiometry="3" constant="true"/>
          <speciesReference species="cmp_c" stoichiometry="2" constant="true"/>
          <speciesReference species="gmp_c" stoichiometry="2" constant="true"/>
          <speciesReference species="dtmp_c" stoichiometry="3" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="dna_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>

      <!-- 0.0092 protein_c + 0.003 rna_c + 0.001 dna_c + 0.02 g6p_c + 0.0171 pc_c + 0.006 pe_c
           + 0.002 ps_c + 0.005 chol_c => Biomass -->
      <!-- Glucose 6-phosphate stands for glycogen and the other carbohydrates. -->
      <reaction id="GROWTH" name="Biomass synthesis" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="protein_c" stoichiometry="0.0092" constant="true"/>
          <speciesReference species="rna_c" stoichiometry="0.003" constant="true"/>
          <speciesReference species="dna_c" stoichiometry="0.001" constant="true"/>
          <speciesReference species="g6p_c" stoichiometry="0.02" constant="true"/>
          <speciesReference species="pc_c" stoichiometry="0.0171" constant="true"/>
          <speciesReference species="pe_c" stoichiometry="0.006" constant="true"/>
          <speciesReference species="ps_c" stoichiometry="0.002" constant="true"/>
          <speciesReference species="chol_c" stoichiometry="0.005" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Biomass" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
