<Chapter Label="cohomology"><Heading>Cohomology</Heading>

Every function of this chapter that takes <A>g</A>, <A>V</A> and <A>options</A> also takes a complex
<A>C</A> in the place of <A>g</A> and <A>V</A>. Any degree <M>k \geq 0</M> is valid; beyond the end of
the complex all spaces are zero. Ctrl-C stops a computation.

<Section Label="arguments"><Heading>Algebras and modules as arguments</Heading>

<A>g</A> is a finite-dimensional Lie algebra, however it was made (structure constants, matrices, a
subalgebra, a quotient, derivations), a Lie superalgebra, or a basis of either. Coordinates refer to
that basis, otherwise to <C>Basis( <A>g</A> )</C>. The same holds for <A>V</A>. In all functions, a finitely
presented algebra, its subspaces and its elements stand for their images under its
<Ref Attr="NiceAlgebraMonomorphism" BookName="ref"/>, which &GAP; seeks for ever if the dimension is
infinite; results lie in that image. An algebra module may also stand alone, for its algebra and itself,
as in <C>LieCohomology( <A>V</A>, <A>k</A> )</C>. <A>V</A> is one of these:

<Table Align="l|l">
<Row><Item><A>V</A></Item><Item>Action</Item></Row>
<HorLine/>
<Row><Item>left out</Item><Item>zero, on the field</Item></Row>
<Row><Item>a left module, for <A>g</A> or an algebra around it</Item><Item><C>x^v</C></Item></Row>
<Row><Item>a right module, likewise</Item><Item><C>-(v^x)</C></Item></Row>
<Row><Item><A>g</A>, an ideal, or any invariant space in an algebra around <A>g</A></Item>
     <Item><C>x*v</C></Item></Row>
<Row><Item>one matrix for each basis vector of <A>g</A></Item><Item><C>M*v</C>, on columns</Item></Row>
</Table>

<Example><![CDATA[
gap> g := SimpleLieAlgebra( "A", 1, Rationals );;
gap> borel := Subalgebra( g, Basis( g ){ [ 1, 3 ] } );;
gap> LieBettiNumbers( borel, g );
[ 0, 0, 0 ]
gap> V := HighestWeightModule( g, [ 3 ] );;
gap> LieBettiNumbers( Subalgebra( g, [ g.1 ] ), V );
[ 1, 1 ]
gap> LieBettiNumbers( g, List( Basis( g ), x -> MatrixOfAction( Basis( V ), x ) ) );
[ 0, 0, 0, 0 ]
]]></Example>

The Jacobi identity and the module axiom are checked before anything is computed.

<Log><![CDATA[
gap> LieBettiNumbers( g, List( Basis( g ), x -> TransposedMat( AdjointMatrix( Basis( g ), x ) ) ) );
Error, LieBettiNumbers: <V> is not a module: [v.1,v.2].v1 <> v.1.(v.2.v1) - v.2.(v.1.v1); the transposed matrices are one
]]></Log>
</Section>

<Section Label="options"><Heading>Options</Heading>

Options are a record, and the last argument. A complex keeps its options; those of a later call are
added to them for that call. No option is needed for speed.

<List>
<Mark><C>grading</C>, <C>moduleGrading</C></Mark>
<Item>The degrees of the basis vectors of <A>g</A> and of <A>V</A>: rationals, or lists of rationals
  of one length. If <A>g</A> lies in <A>V</A>, or no basis vector acts as zero, <C>moduleGrading</C>
  suffices. If <A>V</A> lies in <A>g</A>, or is trivial (then in degree 0), <C>grading</C> does.</Item>
<Mark><C>homogeneity</C></Mark>
<Item>Only the cochains of this homogeneity are enumerated. Dimensions, spaces and equations refer
  to that part; row vectors still have all coordinates of <M>C^k</M>. With this option, <A>g</A> and <A>V</A>
  may also be the infinite-dimensional ones of Chapter <Ref Chap="graded"/>, which bring their own grading.</Item>
<Mark><C>relativeTo</C></Mark>
<Item>A subalgebra, for relative cohomology; see Section <Ref Sect="relative"/>.</Item>
<Mark><C>threads</C></Mark>
<Item>The number of threads; by default one for each processor that &GAP; may use. No result depends
  on it.</Item>
<Mark><C>proof</C></Mark>
<Item>With <K>false</K>, a dimension may rest on ranks modulo random primes, and is then too large
  with a small probability. Such a space prints as <C>not proved</C>, and a list of such dimensions
  comes with a message of <Ref InfoClass="InfoWarning" BookName="ref"/>. The default is
  <K>true</K>.</Item>
<Mark><C>memoryLimit</C></Mark>
<Item>The bytes that a call may allocate; see Section <Ref Sect="memory"/>.</Item>
<Mark><C>checkpoint</C></Mark>
<Item>A directory that keeps finished work; see Section <Ref Sect="checkpoints"/>.</Item>
</List>

<Example><![CDATA[
gap> g := LieAlgebraByText( Rationals, "[x,y] = z" );;
gap> LieBettiNumbers( g, rec( grading := [ 1, 1, 2 ], homogeneity := -3 ) );
[ 0, 0, 2, 0 ]
gap> LieCohomology( g, 2, rec( proof := false ) );
<H^2 of dimension 2 (not proved) over Rationals>
]]></Example>
</Section>

<Section Label="complexes"><Heading>Complexes and dimensions</Heading>

<ManSection>
<Func Name="LieCochainComplex" Arg="g[, V][, options]"/>
<Filt Name="IsLieCochainComplex" Arg="obj" Type="Category"/>
<Description>
The complex of cochains of <A>g</A> with values in <A>V</A>. It checks its input, computes nothing
until asked, and remembers every result.
<Example><![CDATA[
gap> g := LieAlgebraByText( Rationals, "[x,y] = z" );;
gap> C := LieCochainComplex( g, g );
<cochain complex over Rationals, dim g = 3, dim V = 3>
gap> IsLieCochainComplex( C );
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="LieBettiNumbers" Arg="g[, V][, degrees][, options]"/>
<Description>
The dimensions of <M>H^k</M> for <M>k</M> in the list <A>degrees</A>. The default is
<M>0, \ldots, \dim g</M>; for an algebra with an odd part there is none. One call for several degrees
is faster than one call each.
<Example><![CDATA[
gap> LieBettiNumbers( g );
[ 1, 2, 2, 1 ]
gap> LieBettiNumbers( C, [ 2, 1, 17 ] );
[ 5, 4, 0 ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="reductive"><Heading>Reductive parts</Heading>

In characteristic 0, dimensions and tables use the reductive part of <M>g</M> where that pays. It is
found from the structure constants and checked, in any basis and for any real form.
<List>
<Item>For a reductive <M>g</M> the theorems of Hopf and Whitehead give the answer, and relative to a
  reductive subalgebra of the same rank that of Borel does. A centre must act by zero.</Item>
<Item>Over the rationals, only the invariants of a Levi subalgebra of the even part are computed, by the
  theorem of Hochschild and Serre. Relative to an even subalgebra, only its invariants are. A
  <C>grading</C> must be 0 on these subalgebras.</Item>
<Item>Relative cohomology over the rationals uses Poincaré duality if the subalgebra acts completely
  reducibly. Automorphisms that keep the subalgebra identify blocks and split large ones into sectors;
  on invariants, sectors serve subalgebras of type <M>A_1</M> only.</Item>
</List>
Invariants are found in one product of components of <M>g</M> at a time, so the basis should keep the
components apart. If the subalgebra has a basis of root vectors and diagonal elements, they are put
together from the highest vectors of two halves of the product, and tens of millions of coordinates of
weight zero are in reach. Otherwise the limit is about a million. Representatives do not use any of this,
except to see that there are none.

<Example><![CDATA[
gap> b := LieBettiNumbers( SimpleLieAlgebra( "E", 8, Rationals ) );;
gap> Filtered( [ 0 .. 30 ], k -> b[ k + 1 ] > 0 );
[ 0, 3, 15, 18, 23, 26, 27, 30 ]
]]></Example>
</Section>

<Section Label="derivations"><Heading>Derivations and nilpotent algebras</Heading>

Over the rationals, absolute dimensions and tables use a split semisimple algebra <M>s</M> of
derivations, such as <M>sl(r)</M> on a free nilpotent algebra, if its torus is diagonal in the basis or
in one that &lsac; finds. The complex is then a sum of one small complex for each highest weight.
<List>
<Item>If the highest vectors of a weight lie in no two adjacent degrees, they are only counted.</Item>
<Item>If some homotopy makes the Laplacian a quadratic function of the highest weight, only its zeros
  have classes. &lsac; solves for that homotopy. It exists for the nilradical of a parabolic subalgebra,
  such as a Heisenberg algebra, with the modules of Kostant's theorem. Where these two rules settle
  every weight, no cochain is listed.</Item>
<Item>Let <M>g</M> be the semidirect sum of an ideal <M>u</M> and the nilradical of a Borel subalgebra
  of <M>s</M>, where <M>s</M> acts on <M>u</M> and <M>V</M> only. By Kostant's theorem the Betti numbers
  follow from the numbers of irreducible summands of <M>H^k(u,V)</M>. This settles the triangular
  matrices and the model filiform algebras. It does not serve a <C>grading</C>.</Item>
<Item>If there are very many weights with few cochains each, only the dominant ones are listed.</Item>
</List>
On invariants, outer derivations serve only through the automorphisms that permute the basis. So the
<M>su(3)</M> that turns three odd variables saves the ranks of all but the dominant weights.

<Example><![CDATA[
gap> LieBettiNumbers( LieAlgebraByName( Rationals, "Heisenberg", 20 ), [ 20 ] );
[ 24466267020 ]
gap> Sum( LieBettiNumbers( LieAlgebraByName( Rationals, "triangular", 9 ) ) );
362880
]]></Example>
</Section>

<Section Label="spaces"><Heading>Spaces of cochains</Heading>

<ManSection>
<Func Name="LieCohomology" Arg="g[, V], k[, options]"/>
<Description>
The vector space spanned by the canonical representatives (Section <Ref Sect="canonical"/>) of
<M>H^k(g,V)</M>. <C>Dimension</C> computes none of them, <C>Basis</C> all. A cocycle lies in this
space only if it is the canonical representative of its class; see
<Ref Func="LieClassCoefficients"/> for the others.
<Example><![CDATA[
gap> H := LieCohomology( g, g, 1 );
<H^1 of dimension 4 over Rationals>
gap> BasisVectors( Basis( H ) );
[ x*(x)x + z*(x)z, x*(x)y, y*(x)x, y*(x)y + z*(x)z ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="LieCochains" Arg="g[, V], k[, options]"/>
<Func Name="LieCocycles" Arg="g[, V], k[, options]"/>
<Func Name="LieCoboundaries" Arg="g[, V], k[, options]"/>
<Description>
The spaces <M>C^k</M>, <M>Z^k</M> and <M>B^k</M>. <C>Basis</C> gives the reduced basis.
<Example><![CDATA[
gap> LieCochains( C, 1 ); LieCocycles( C, 1 );
<C^1 of dimension 9 over Rationals>
<Z^1 of dimension 6 over Rationals>
gap> BasisVectors( Basis( LieCoboundaries( C, 1 ) ) );
[ x*(x)z, y*(x)z ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Filt Name="IsLieCochainSpace" Arg="obj" Type="Category"/>
<Description>
The four spaces above, and all that &GAP;'s functions for vector spaces make from them or from
cochains, are in <C>IsLieCochainSpace</C>. They are spaces over the field of the complex, and their
bases are reduced.
<Ref Attr="LieSuperdimension"/> gives the even and the odd dimension, or <K>fail</K> if <A>V</A> has
no parity.
<Example><![CDATA[
gap> LieCocycles( C, 1 ) = H + LieCoboundaries( C, 1 );
true
gap> U := Subspace( H, [ Basis( H )[1] - Basis( H )[4] ] );
<space of 1-cochains of dimension 1 over Rationals>
gap> IsLieCochainSpace( U );
true
gap> s := LieAlgebraByText( Rationals, "odd: q\n [h,q] = 0" );;
gap> LieSuperdimension( LieCohomology( s, 301 ) );
[ 1, 1 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="LieCohomologyTable" Arg="H"/>
<Description>
For a result <A>H</A> of <Ref Func="LieCohomology"/>, the rows
<M>[h, \dim C, \dim Z, \dim B, \dim H]</M> by increasing homogeneity <M>h</M>, for those <M>h</M> that
have cochains. Without a grading everything has homogeneity 0. <C>Display( <A>H</A> )</C> prints the
table, and <Ref Oper="LieLaTeX"/> gives it as a <C>tabular</C>.
<Example><![CDATA[
gap> H := LieCohomology( g, 2, rec( grading := [ 1, 1, 2 ] ) );;
gap> LieCohomologyTable( H );
[ [ -3, 2, 2, 0, 2 ], [ -2, 1, 1, 1, 0 ] ]
gap> Display( H );
<H^2 of dimension 2 over Rationals>
   h  dim C  dim Z  dim B  dim H
  -3      2      2      0      2
  -2      1      1      1      0
gap> Print( LieLaTeX( H ) );
\begin{tabular}{r|rrrr}
$h$ & $\dim C^{2}$ & $\dim Z^{2}$ & $\dim B^{2}$ & $\dim H^{2}$ \\
\hline
$-3$ & $2$ & $2$ & $0$ & $2$ \\
$-2$ & $1$ & $1$ & $1$ & $0$ \\
\end{tabular}
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="LieClassCoefficients" Arg="H, z"/>
<Description>
The coefficients in <C>Basis( <A>H</A> )</C> of the class of the cocycle <A>z</A>. The result is
<K>fail</K> if <A>z</A> is no cocycle, or lies outside the part to which options have cut
<A>H</A> down.
<Example><![CDATA[
gap> D := LieCochainComplex( g );;
gap> LieClassCoefficients( LieCohomology( D, 2 ), LieCochain( D, 2, [ 1, 2, 3 ] ) );
[ 2, 3 ]
gap> LieClassCoefficients( LieCohomology( D, 1 ), LieCochain( D, 1, [ 1, 2, 3 ] ) );
fail
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="dense"><Heading>Dense results</Heading>

These functions return lists of row vectors. They refuse a result of more than <M>10^8</M> entries;
the spaces above hold the same data sparsely.

<ManSection>
<Func Name="LSAC" Arg="g[, V], k[, options]"/>
<Description>
The output of the paper's algorithm: the canonical basis of <M>H^k(g,V)</M>.
<Example><![CDATA[
gap> LSAC( g, 1 );
[ [ 1, 0, 0 ], [ 0, 1, 0 ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="LieCocycleEquations" Arg="g[, V], k[, options]"/>
<Func Name="LieCoboundaryEquations" Arg="g[, V], k[, options]"/>
<Description>
The paper's <M>G_Z</M> and <M>G_B</M>: the reduced bases of the linear forms that vanish on
<M>Z^k</M> and on <M>B^k</M>. With the option <C>homogeneity</C>, they are forms in the coordinates
of that homogeneity.
<Example><![CDATA[
gap> LieCocycleEquations( g, 1 );
[ [ 0, 0, 1 ] ]
gap> LieCoboundaryEquations( g, 2 );
[ [ 0, 1, 0 ], [ 0, 0, 1 ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="LieDifferentialMatrix" Arg="g[, V], k"/>
<Description>
The matrix of <M>d</M> on all of <M>C^k</M>, acting on rows: the vector of <M>c</M> times this matrix
is the vector of <M>dc</M>.
<Example><![CDATA[
gap> LieDifferentialMatrix( g, 1 );
[ [ 0, 0, 0 ], [ 0, 0, 0 ], [ -1, 0, 0 ] ]
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
