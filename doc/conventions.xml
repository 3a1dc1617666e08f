<Chapter Label="conventions"><Heading>Conventions</Heading>

These conventions fix every vector that &lsac; returns.

<Section Label="coordinates"><Heading>Cochains and their coordinates</Heading>

The algebra <M>g</M> has a basis <M>x_1, \ldots, x_m</M> of vectors that are even
(<M>|x_i| = 0</M>) or odd (<M>|x_i| = 1</M>), in any order. The module <M>V</M> has a basis
<M>v_1, \ldots, v_n</M> and obeys <M>[x,y].v = x.(y.v) - (-1)^{{|x||y|}} y.(x.v)</M>. It needs no
parity.
<P/>
A <M>k</M>-cochain is a <M>k</M>-linear map from <M>g</M> to <M>V</M>. Exchanging two neighbouring
arguments keeps its value if both are odd, and changes the sign otherwise; it vanishes if an even
argument repeats. <M>C^0</M> is <M>V</M>.
<P/>
A <E>coordinate</E> is the coefficient of <M>v_l</M> in the value at
<M>(x_{{i_1}}, \ldots, x_{{i_k}})</M>, where <M>i_1 \leq \cdots \leq i_k</M> and only odd indices
repeat. There are no factorials. Coordinates are ordered lexicographically by the tuple, and for one
tuple by <M>l</M>. (<Ref Oper="CochainSpace" BookName="ref"/> sorts by <M>l</M> first.)
<P/>
The <E>homogeneity</E> of a coordinate is the degree of <M>v_l</M> minus the degrees of the
<M>k</M> arguments. Its <E>parity</E> is the sum of the parities of <M>v_l</M> and the arguments.

<Example><![CDATA[
gap> g := LieAlgebraByText( Rationals, "odd: q\n [q,q] = 2 h" );;
gap> BasisVectors( Basis( g ) );
[ q, h ]
gap> BasisVectors( Basis( LieCochains( g, g, 2 ) ) );
[ q*^q*(x)q, q*^q*(x)h, q*^h*(x)q, q*^h*(x)h ]
]]></Example>
</Section>

<Section Label="differential"><Heading>The differential</Heading>

Number the arguments <M>y_0, \ldots, y_k</M> and put
<M>s_i = i + |y_i| (|y_0| + \cdots + |y_{{i-1}}|)</M>. Then

<Display Mode="M">(dc)(y_0, \ldots, y_k) = \sum_i (-1)^{{s_i}} y_i.c(\ldots)
  + \sum_{{i &lt; j}} (-1)^{{s_i + s_j + |y_i||y_j|}} c([y_i,y_j], \ldots),</Display>

where the dots on the right stand for the remaining arguments in their order. The parity of
<M>c</M> plays no part, so the cocycle of an odd derivation <M>D</M> is
<M>y \mapsto (-1)^{{|y|}} D(y)</M>. Other signs are in use; all have the same cocycles and
coboundaries.

<Table Align="l|l">
<Row><Item>Source</Item><Item>Its operator on <M>C^k</M></Item></Row>
<HorLine/>
<Row><Item>The paper's formula (2), for Lie algebras</Item><Item><M>d</M></Item></Row>
<Row><Item>The paper's formula (1), for superalgebras</Item><Item><M>-d</M></Item></Row>
<Row><Item><Ref Func="LieCoboundaryOperator" BookName="ref"/></Item>
     <Item><M>(-1)^{{k+1}} d</M></Item></Row>
</Table>
</Section>

<Section Label="canonical"><Heading>The canonical basis</Heading>

Read a row vector as a linear form, and order the variables lexicographically with the first
coordinate largest. The reduced Gröbner basis of a set of linear forms is then its reduced row
echelon form, called the <E>reduced basis</E> here. The cocycles <M>Z^k</M> and the coboundaries
<M>B^k</M> come with their reduced bases. The basis of <M>H^k</M> is the reduced basis of the normal
forms of the cocycles modulo <M>B^k</M>: its span consists of the cocycles that are zero at each
leading position of <M>B^k</M>. Every basis is sorted by leading position.
<P/>
The result thus depends on the bases of <M>g</M> and <M>V</M> and on nothing else.

<Example><![CDATA[
gap> C := LieCochainComplex( LieAlgebraByText( Rationals, "(0,0,12,13)" ) );;
gap> vectors := space -> List( Basis( space ), LieCochainVector );;
gap> LSAC( C, 2 ) = LinearQuotientBasis( vectors( LieCocycles( C, 2 ) ),
>                                        vectors( LieCoboundaries( C, 2 ) ) );
true
]]></Example>
</Section>

<Section Label="paper-errors"><Heading>Comparing with the paper</Heading>

The paper has five errors that a reader who compares will meet.

<List>
<Mark>Odd indices repeat.</Mark>
<Item>Section 3.1 uses strictly increasing odd indices, so it counts <M>n</M> times <M>m</M> choose
  <M>k</M> cochains and stops at degree <M>m</M>. By the paper's own definition a cochain is
  symmetric in odd arguments, and the complex of an algebra with an odd part never ends.</Item>
<Mark>The complex begins with <M>V</M>.</Mark>
<Item>The paper begins it with 0, which would make <M>B^1</M> zero.</Item>
<Mark>The seven-dimensional example</Mark>
<Item>has <M>[t_1,d] = 2 t_1</M> in its table, which breaks the Jacobi identity; it must be
  <M>-2 t_1</M>. With that sign, and the bases <M>(l_1,l_2,t_1,t_2,t_3)</M> and
  <M>(l_1,l_2,d,t_1,t_2,t_3,r)</M>, the printed bases of <M>Z^4</M>, <M>B^4</M> and <M>H^4</M> and
  the printed equations are those of &lsac;, once they are sorted and made
  monic.</Item>
<Mark>The eight-dimensional example</Mark>
<Item>has a wrong sign in each of its two boxed generators, so that neither is a cocycle. The right
  ones are below. Its table of homogeneities is correct.</Item>
<Mark>The last table</Mark>
<Item>has the columns of <M>Z</M> and <M>B</M> exchanged. Its <Q>(gl(3), sl(3))</Q> is
  <M>g = sl(3)</M> with <M>V = gl(3)</M>.</Item>
</List>

<Example><![CDATA[
gap> seven := LiePaperExample( Rationals, 7 );;
gap> for c in Basis( LieCohomology( seven.negative, seven.algebra, 4 ) ) do
>      Print( c, "\n" );
>    od;
l1*^t1*^t2*^t3*(x)l1 - l2*^t1*^t2*^t3*(x)l2
l1*^t1*^t2*^t3*(x)l2
l1*^t1*^t2*^t3*(x)d - l2*^t1*^t2*^t3*(x)r
l1*^t1*^t2*^t3*(x)r + l2*^t1*^t2*^t3*(x)d
l2*^t1*^t2*^t3*(x)l1
gap> eight := LiePaperExample( Rationals, 8 );;
gap> BasisVectors( Basis( LieCohomology( eight.negative, eight.algebra, 2 ) ) );
[ t*^h1*(x)i2 + t*^h2*(x)i1, t*^h2*(x)i2 + 2 h1*^h2*(x)j ]
]]></Example>
</Section>
</Chapter>
