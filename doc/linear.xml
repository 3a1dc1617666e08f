<Chapter Label="linear"><Heading>Linear Gröbner bases</Heading>

The steps of the paper's algorithm, for any linear forms. A list of forms is a list of row vectors of
one length, or a list of linear polynomials without constant term. The results are of the same kind,
and are <E>reduced bases</E> (Section <Ref Sect="canonical"/>).
<P/>
The variables of polynomials are the indeterminates that occur in the arguments, and the one that
&GAP; made first is the largest, as in <Ref Func="MonomialLexOrdering" BookName="ref"/>. The optional
argument <A>variables</A> overrides that with a list of indeterminates, the largest first, or a
polynomial ring. For row vectors it is their length, which matters only if there are none.

<Section Label="linear-functions"><Heading>Functions</Heading>

<ManSection>
<Func Name="LinearGroebnerBasis" Arg="rows[, variables]"/>
<Description>
The reduced basis of the span of <A>rows</A>.
<Example><![CDATA[
gap> LinearGroebnerBasis( [ [ 0, 2, 4 ], [ 1, 1, 1 ], [ 1, 2, 3 ] ] );
[ [ 1, 0, -1 ], [ 0, 1, 2 ] ]
gap> R := PolynomialRing( Rationals, [ "u1", "u2", "u3" ] );;
gap> u := IndeterminatesOfPolynomialRing( R );;
gap> forms := [ u[1] + u[2] + u[3], u[1] + 2 * u[2] + 3 * u[3] ];;
gap> LinearGroebnerBasis( forms );
[ u1-u3, u2+2*u3 ]
gap> LinearGroebnerBasis( forms, Reversed( u ) );
[ -u1+u3, 2*u1+u2 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="LinearNormalForm" Arg="v, rows[, variables]"/>
<Description>
The form that is congruent to <A>v</A> modulo the span of <A>rows</A> and has no leading variable of
that span.
<Example><![CDATA[
gap> LinearNormalForm( u[1] + u[2], forms );
-u3
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="LinearElimination" Arg="rows, r[, variables]"/>
<Description>
The reduced basis of those forms in the span of <A>rows</A> in which none of the first <A>r</A>
variables occurs. Row vectors keep their length.
<Example><![CDATA[
gap> LinearElimination( forms, 1 );
[ u2+2*u3 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="LinearSolutionBasis" Arg="rows[, variables]"/>
<Description>
The reduced basis of the common zeros of <A>rows</A>. For polynomials, a solution is written as the
form that has it as coefficients, as in the paper.
<Example><![CDATA[
gap> LinearSolutionBasis( forms );
[ u1-2*u2+u3 ]
gap> LinearSolutionBasis( [], 2 );
[ [ 1, 0 ], [ 0, 1 ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="LinearQuotientBasis" Arg="V, W[, variables]"/>
<Description>
The reduced basis of the normal forms of <A>V</A> modulo <A>W</A>, which is a basis of the quotient of
their spans. It is an error if the span of <A>V</A> does not contain <A>W</A>.
<Example><![CDATA[
gap> LinearQuotientBasis( IdentityMat( 3 ), [ [ 1, 1, 0 ] ] );
[ [ 0, 1, 0 ], [ 0, 0, 1 ] ]
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
