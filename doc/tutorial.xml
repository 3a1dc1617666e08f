<Chapter Label="tutorial"><Heading>Tutorial</Heading>

&lsac; computes the cohomology <M>H^k(g,V)</M> of a finite-dimensional Lie algebra
or superalgebra <M>g</M> with values in a module <M>V</M>: dimensions, and the canonical
representatives of M. Aghasi, B. M.-Alizadeh, J. Merker and M. Sabzevari, <Q>A Gröbner-bases
algorithm for the computation of the cohomology of Lie (super) algebras</Q>, which this manual
calls <E>the paper</E>. All results are exact and proved.

<Section Label="tutorial-dimensions"><Heading>Dimensions</Heading>

Any Lie algebra of &GAP; will do. Without a module the coefficients are trivial.

<Example><![CDATA[
gap> g := SimpleLieAlgebra( "A", 2, Rationals );;
gap> LieBettiNumbers( g );
[ 1, 0, 0, 1, 0, 1, 0, 0, 1 ]
]]></Example>

The module comes second. An algebra stands for its adjoint module, so this says that <M>E_8</M> is
rigid:

<Example><![CDATA[
gap> e8 := SimpleLieAlgebra( "E", 8, Rationals );;
gap> Dimension( LieCohomology( e8, e8, 2 ) );
0
]]></Example>
</Section>

<Section Label="tutorial-classes"><Heading>Classes</Heading>

<Ref Func="LieCohomology"/> returns a vector space of cochains, one for each class. They print with
the names of the basis vectors: <C>x*^z*</C> is <M>x^* \wedge z^*</M>.

<Example><![CDATA[
gap> g := LieAlgebraByText( Rationals, "[x,y] = z" );;
gap> C := LieCochainComplex( g );;
gap> H := LieCohomology( C, 2 );
<H^2 of dimension 2 over Rationals>
gap> BasisVectors( Basis( H ) );
[ x*^z*, y*^z* ]
]]></Example>

A complex such as <C>C</C> checks its input once and remembers what it has computed. To find the
class of your own cocycle, give its terms: the arguments, the basis vector of <M>V</M>, and the
coefficient.

<Example><![CDATA[
gap> z := LieCochain( C, 2, [ [ [1,2], 1, 5 ], [ [2,3], 1, 7 ] ] );
5 x*^y* + 7 y*^z*
gap> IsZero( LieDifferential( z ) );
true
gap> LieClassCoefficients( H, z );
[ 0, 7 ]
gap> LiePrimitive( z - 7 * Basis( H )[2] );
-5 z*
]]></Example>

<Ref Func="LSAC"/> gives the same basis as row vectors, as the paper does.

<Example><![CDATA[
gap> LSAC( g, 2 );
[ [ 0, 1, 0 ], [ 0, 0, 1 ] ]
]]></Example>
</Section>

<Section Label="tutorial-gradings"><Heading>Gradings</Heading>

&lsac; finds the finest grading by itself. Give your own to have the result
reported by homogeneity, or to compute one homogeneity only. The cut-off Witt algebra has
<M>[e_i,e_j] = (j-i) e_{{i+j}}</M>; in dimension 100 it has 3921225 cochains of degree 4, of which
few have homogeneity <M>-26</M>.

<Example><![CDATA[
gap> witt := LieAlgebraByName( Rationals, "Witt", 100 );;
gap> H := LieCohomology( witt, 4, rec( grading := [ 1 .. 100 ], homogeneity := -26 ) );;
gap> Display( H );
<H^4 of dimension 1 over Rationals, homogeneity -26>
    h  dim C  dim Z  dim B  dim H
  -26     64     34     33      1
]]></Example>

Section <Ref Sect="study-cr"/> does this for the paper's example from CR geometry.
</Section>

<Section Label="tutorial-super"><Heading>Superalgebras</Heading>

A superalgebra with an odd part has cochains in every degree, so say which degrees you want.
Cohomology has an even and an odd part.

<Example><![CDATA[
gap> g := LieAlgebraByName( Rationals, "psl", 2, 2 );;
gap> LieBettiNumbers( g, [ 0 .. 3 ] );
[ 1, 0, 3, 1 ]
gap> LieCohomology( g, g, 1 );
<H^1 of dimension 3 = (3|0) over Rationals>
]]></Example>
</Section>
</Chapter>
