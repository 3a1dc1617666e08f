<Chapter Label="modules">
<Heading>Modules</Heading>

The functions of this chapter take Lie algebras and superalgebras alike, and return left algebra
modules of &GAP;, ready to be passed as <A>V</A> to the cohomology functions, for the algebra or for
any subalgebra. So <C>x ^ v</C> is the action, and <C>MatrixOfAction</C>, <C>SubAlgebraModule</C> and
<C>V / W</C> apply; the last two keep the parity. The vectors are sparse and have names. The field is
that of the algebra (the rationals for <C>Integers</C>), or a larger one if a module, a matrix or a
character needs it.

<Section Label="modules-basic">
<Heading>Modules of an algebra</Heading>

<ManSection>
<Func Name="LieTrivialModule" Arg="g"/>
<Func Name="LieAdjointModule" Arg="g[, V]"/>
<Func Name="LieCoadjointModule" Arg="g"/>
<Description>
The even module of dimension 1; the space <A>V</A> (by default <A>g</A>), on which <A>g</A> acts by
the bracket; and the dual of <A>g</A>.
<Example><![CDATA[
gap> g := LieAlgebraByName( Rationals, "sl", 2, 1 );;
gap> LieTrivialModule( g );
<1-dimensional left-module over <Lie superalgebra of dimension (4|4) over Rationals>>
gap> BasisVectors( Basis( LieAdjointModule( LieEvenPart( g ), LieOddPart( g ) ) ) );
[ E13, E23, E31, E32 ]
gap> Basis( g )[1] ^ Basis( LieCoadjointModule( g ) )[3];
-2*E12*
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="LieNaturalModule" Arg="g"/>
<Description>
The columns on which an algebra of matrices acts: one of &GAP;'s Lie algebras of matrices, the result
of <Ref Func="LieSuperalgebraByMatrices"/>, a catalogue algebra gl, sl, osp, p, q or triangular, or a
subalgebra of one of these.
<Example><![CDATA[
gap> g := LieAlgebraByName( Rationals, "osp", 2, 2 );;
gap> LieParities( LieNaturalModule( g ) );
[ 0, 0, 1, 1 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="LieModuleByMatrices" Arg="g, mats[, parities]"/>
<Description>
The module on which the vectors of <C>Basis( <A>g</A> )</C> act by <A>mats</A>, on columns. The axioms
are checked. With <A>parities</A>, 0 or 1 for each column, the module has a parity, and so has its
cohomology.
<Example><![CDATA[
gap> g := LieAlgebraByText( Rationals, "odd: Q" );;
gap> V := LieModuleByMatrices( g, [ [ [ 0, 1 ], [ 0, 0 ] ] ], [ 1, 0 ] );;
gap> LieSuperdimension( LieCohomology( g, V, 0 ) );
[ 0, 1 ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="modules-new">
<Heading>New modules from old ones</Heading>

Here <A>V</A> and <A>W</A> are modules from this chapter, any left or right modules of &GAP;, or
algebras, which stand for their adjoint modules. Except for a twist, a module of a superalgebra
must have a parity, since signs depend on it.

<ManSection>
<Func Name="LieDualModule" Arg="V"/>
<Func Name="LieTensorProductModule" Arg="V, W, ..."/>
<Description>
The dual, in the dual basis, and the tensor product, whose basis is ordered lexicographically:
<Display>(x.f)(v) = -(-1)^{|x||f|} f(x.v), \qquad x.(v \otimes w) = x.v \otimes w + (-1)^{|x||v|} v \otimes x.w.</Display>
The algebra of one factor must lie in those of all others, and acts on the product.
<Example><![CDATA[
gap> g := LieAlgebraByName( Rationals, "gl", 1, 1 );;
gap> V := LieNaturalModule( g );;
gap> W := LieTensorProductModule( V, LieDualModule( V ) );;
gap> BasisVectors( Basis( W ) );
[ (v1 (x) v1*), (v1 (x) v2*), (v2 (x) v1*), (v2 (x) v2*) ]
gap> LieBettiNumbers( g, W, [ 0 .. 3 ] );
[ 1, 2, 1, 0 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="LieSymmetricPowerModule" Arg="V, k"/>
<Func Name="LieExteriorPowerModule" Arg="V, k"/>
<Description>
The quotients of the <A>k</A>-th tensor power by <M>vw = \pm(-1)^{|v||w|} wv</M>, with the sorted
monomials as their basis. Even vectors repeat in symmetric powers, odd ones in exterior powers.
<A>k</A> is at most 1000.
<Example><![CDATA[
gap> V := LieNaturalModule( LieAlgebraByName( Rationals, "gl", 1, 1 ) );;
gap> BasisVectors( Basis( LieSymmetricPowerModule( V, 2 ) ) );
[ (v1 . v1), (v1 . v2) ]
gap> BasisVectors( Basis( LieExteriorPowerModule( V, 2 ) ) );
[ (v1 ^ v2), (v2 ^ v2) ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="LieTwistedModule" Arg="V, character"/>
<Description>
<A>V</A> with the action <M>x.v + \chi(x) v</M>. <A>character</A> lists the values of <M>\chi</M> on
the basis of the acting algebra. It must vanish on brackets and on odd vectors. With an indeterminate
in it, <Ref Func="LieCohomologyJumps"/> finds the twists that have cohomology.
<Example><![CDATA[
gap> g := LieAlgebraByText( Rationals, "[x,y] = y" );;
gap> LieBettiNumbers( g, LieTwistedModule( LieTrivialModule( g ), [ 1, 0 ] ) );
[ 0, 1, 1 ]
gap> chi := Indeterminate( Rationals, "chi" );;
gap> LieCohomologyJumps( g, LieTwistedModule( LieTrivialModule( g ), [ chi, 0 ] ), 1 ).jumps;
[ [ chi-1, 1 ], [ chi, 1 ] ]
]]></Example>
</Description>
</ManSection>
</Section>

</Chapter>
