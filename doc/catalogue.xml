<Chapter Label="catalogue">
<Heading>The catalogue</Heading>

The algebras of the catalogue come in weight bases with small integer constants, on which the
cohomology functions are fastest. <A>F</A> is a field or <C>Integers</C>; the result is the algebra
with these constants, which in small characteristic need not be simple. Dimensions go up to 4096.

<Section Label="catalogue-families">
<Heading>Families</Heading>

<ManSection>
<Func Name="LieAlgebraByName" Arg="F, name[, parameters...]"/>
<Returns>a Lie superalgebra, or one of &GAP;'s Lie algebras if there is no odd vector.</Returns>
<Description>
The families follow. <C>Display</C> shows the basis and all brackets.
<Example><![CDATA[
gap> g := LieAlgebraByName( Rationals, "D(2,1;a)", 2 );
<Lie superalgebra of dimension (9|8) over Rationals>
gap> Dimension( LieCohomology( g, g, 2 ) );
1
gap> Display( LieAlgebraByName( GF( 3 ), "free nilpotent", 2, 3 ) );
basis: x1, x2, x12, x112, x122
[x1,x2] = x12
[x1,x12] = x112
[x2,x12] = -x122
gap> g := LieAlgebraByName( Rationals, "supertranslation", 10 );;
gap> LieBettiNumbers( g, [ 0 .. 3 ] );
[ 1, 16, 142, 883 ]
]]></Example>
</Description>
</ManSection>

<Subsection Label="catalogue-matrices">
<Heading>Matrices</Heading>
The even indices come first. If the second parameter is left out, it is 0.
<List>
<Mark><C>"gl", m, n</C></Mark>
<Item>All matrices of size <M>(m|n)</M>; the matrix units <C>Eij</C>, row by row.</Item>
<Mark><C>"sl", m, n</C></Mark>
<Item>Those of supertrace 0; first <M>h_i = [E_{i,i+1},E_{i+1,i}]</M>, then the units outside the diagonal.</Item>
<Mark><C>"psl", m, n</C></Mark>
<Item>sl modulo the scalar matrices in it. There are some if <M>m - n = 0</M> in <A>F</A>, and then
<C>h1</C> is left out.</Item>
<Mark><C>"osp", m, 2n</C></Mark>
<Item>The matrices that preserve the even form that is antidiagonal on each block, with the entries
<M>-1</M> in the last <M>n</M> rows and 1 in the others. <C>Xij</C> has its first entry, a 1, at
<M>(i,j)</M>. This includes so<M>(m)</M> and sp<M>(2n)</M>.</Item>
<Mark><C>"p", n</C></Mark>
<Item>The blocks <C>[ [ A, B ], [ C, -A^T ] ]</C> with <M>B</M> symmetric and <M>C</M> skew, of
dimension <M>(n^2|n^2)</M>. For <M>n \geq 3</M> the derived algebra is simple.</Item>
<Mark><C>"q", n</C></Mark>
<Item>The blocks <C>[ [ A, B ], [ B, A ] ]</C>, of dimension <M>(n^2|n^2)</M>. For <M>n \geq 3</M> the
derived algebra modulo its centre is simple.</Item>
<Mark><C>"triangular", n</C></Mark>
<Item>The strictly upper triangular <M>n \times n</M> matrices.</Item>
</List>
</Subsection>

<Subsection Label="catalogue-exceptional">
<Heading>Exceptional superalgebras</Heading>
<List>
<Mark><C>"D(2,1;a)", a</C></Mark>
<Item>Dimension <M>(9|8)</M>, for <M>a</M> in <A>F</A>. The bracket of odd vectors has the weights
<M>-1-a</M>, <M>1</M> and <M>a</M> in the three copies of sl<M>(2)</M>. It is simple unless <M>a</M>
is <M>0</M> or <M>-1</M>, and <M>a = 1</M> gives osp<M>(4|2)</M>.</Item>
<Mark><C>"G(3)"</C>, <C>"F(4)"</C></Mark>
<Item>Dimensions <M>(17|14)</M> and <M>(24|16)</M>, with the even parts sl<M>(2) \oplus G_2</M> and
sl<M>(2) \oplus</M> so<M>(7)</M>.</Item>
</List>
</Subsection>

<Subsection Label="catalogue-vectorial">
<Heading>Vector fields in odd variables</Heading>
The variables are <M>t_1, \ldots, t_n</M>, and monomials are ordered by degree.
<List>
<Mark><C>"W", n</C></Mark>
<Item>All vector fields, of dimension <M>n 2^n</M>; <C>t12d3</C> is <M>t_1 t_2 \partial_3</M>.</Item>
<Mark><C>"S", n</C></Mark>
<Item>Those without divergence, of dimension <M>(n-1) 2^n + 1</M>. The letter <C>h</C> with the index
<M>i</M> stands for <M>t_i \partial_i - t_j \partial_j</M>, where <M>j</M> is the next index outside the
monomial.</Item>
<Mark><C>"Poisson", n</C></Mark>
<Item>The functions, with <M>\{t_i,t_{n+1-i}\} = 1</M>, of dimension <M>2^n</M>; <C>c</C> is the constant 1.</Item>
<Mark><C>"H~", n</C></Mark>
<Item>The functions modulo constants: all Hamiltonian fields, also called h<M>(0|n)</M>.</Item>
<Mark><C>"H", n</C></Mark>
<Item>The same without the top degree, of dimension <M>2^n - 2</M>; simple for <M>n \geq 4</M>.</Item>
</List>
</Subsection>

<Subsection Label="catalogue-nilpotent">
<Heading>Nilpotent algebras</Heading>
<List>
<Mark><C>"Heisenberg", m, n</C></Mark>
<Item><M>[p_i,q_i] = [t_j,t_{n+1-j}] = z</M>, of dimension <M>(2m+1|n)</M>; <M>n</M> defaults to 0.</Item>
<Mark><C>"odd Heisenberg", n</C></Mark>
<Item><M>[x_i,t_i] = z</M> with an odd centre, of dimension <M>(n|n+1)</M>.</Item>
<Mark><C>"supertranslation", d, N</C></Mark>
<Item>The vectors <C>P</C> of so<M>(d)</M> for <M>1 \leq d \leq 11</M>, in the split form, and
<M>N</M> times the least number of spinors <C>Q</C>, which is 1, 1, 2, 4, 8, 8, 16, 16, 16, 16, 32.
<M>N</M> defaults to 1. For <M>d = 2, 6, 10</M> it may be a pair for the two chiralities: <C>[ 1, 1 ]</C>
is type IIA, and 2 means <C>[ 2, 0 ]</C>, type IIB.</Item>
<Mark><C>"free nilpotent", r, class</C></Mark>
<Item>On <M>r</M> generators, in the basis of Lyndon words by length, which is a basis over the integers.</Item>
<Mark><C>"filiform", n</C></Mark>
<Item><M>[e_1,e_i] = e_{i+1}</M> for <M>1 &lt; i &lt; n</M>.</Item>
<Mark><C>"Witt", n</C></Mark>
<Item><M>[e_i,e_j] = (j-i) e_{i+j}</M> for <M>i + j \leq n</M>.</Item>
<Mark><C>"graph", n, edges</C></Mark>
<Item><M>[v_i,v_j] = e_{ij}</M> for each edge <C>[ i, j ]</C> of a graph with <M>n</M> vertices.</Item>
</List>
</Subsection>
</Section>

<Section Label="catalogue-graded">
<Heading>Graded algebras</Heading>

In the setting of Cartan and Tanaka, the negative part of a graded algebra acts on the whole. The
functions of this section return a record <C>t</C> with these components:

<Table Align="ll">
<Row><Item><C>algebra</C></Item><Item>the graded algebra</Item></Row>
<Row><Item><C>degrees</C></Item><Item>the degrees of its basis vectors</Item></Row>
<Row><Item><C>negative</C>, <C>zero</C>, <C>positive</C></Item><Item>the subalgebras spanned by those of each sign</Item></Row>
<Row><Item><C>options</C></Item><Item><C>rec( moduleGrading := t.degrees )</C></Item></Row>
</Table>

<ManSection>
<Func Name="LieParabolicGrading" Arg="F, type, rank, nodes"/>
<Description>
The simple Lie algebra in &GAP;'s Chevalley basis, graded so that the simple roots <A>nodes</A> have
degree 1 and the others degree 0. <C>e21</C> and <C>f21</C> belong to the roots
<M>\pm(2\alpha_1 + \alpha_2)</M>. The nodes are numbered as in &GAP;'s <C>CartanMatrix</C>. This is
Bourbaki's numbering, <E>except for</E> <M>F_4</M>, where Bourbaki's nodes 1, 2, 3, 4 are &GAP;'s
2, 4, 3, 1. Over a field of cyclotomics the algebra has its <C>RootSystem</C>.
<Example><![CDATA[
gap> t := LieParabolicGrading( Rationals, "G", 2, [ 1 ] );;
gap> BasisVectors( Basis( t.negative ) );
[ f10, f11, f21, f31, f32 ]
gap> H := LieCohomology( t.negative, t.algebra, 2, t.options );;
gap> Filtered( LieCohomologyTable( H ), row -> row[5] > 0 );
[ [ 4, 26, 14, 9, 5 ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="LiePaperExample" Arg="F, dimension"/>
<Description>
The paper's example of dimension 7 or 8, under its names. In the first, <M>[t_1,d] = -2t_1</M>: the
sign that the paper prints breaks the Jacobi identity.
<Example><![CDATA[
gap> t := LiePaperExample( Rationals, 7 );;
gap> LieBettiNumbers( t.negative, t.algebra );
[ 2, 5, 8, 8, 5, 2 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="LieGradedParts" Arg="g, degrees"/>
<Description>
The same for any Lie algebra or superalgebra, with a rational degree for each vector of its basis.
<Example><![CDATA[
gap> g := LieAlgebraByName( Rationals, "W", 2 );;
gap> LieGradedParts( g, [ -1, -1, 0, 0, 0, 0, 1, 1 ] ).negative;
<Lie superalgebra of dimension (0|2) over Rationals>
]]></Example>
</Description>
</ManSection>
</Section>

</Chapter>
