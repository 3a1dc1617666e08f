# Cochains and tables in the user's names.
gap> ReadPackage( "lsac", "tst/support/all.g" );;
gap> SizeScreen( [ 400 ] );;

gap> eight := LiePaperExample( Rationals, 8 );;
gap> H := LieCohomology( eight.negative, eight.algebra, 2, eight.options );
<H^2 of dimension 2 over Rationals>
gap> Basis( H )[1]; String( Basis( H )[2] ); -1/2 * Basis( H )[1]; Zero( H );
t*^h1*(x)i2 + t*^h2*(x)i1
"t*^h2*(x)i2 + 2 h1*^h2*(x)j"
-1/2 t*^h1*(x)i2 - 1/2 t*^h2*(x)i1
0
gap> Print( LieLaTeX( 1/4 * Basis( H )[2] ), "\n" );
\frac{1}{4} {t}^{*} \wedge {h_{2}}^{*} \otimes i_{2} + \frac{1}{2} {h_{1}}^{*} \wedge {h_{2}}^{*} \otimes j
gap> Display( H );
<H^2 of dimension 2 over Rationals>
  h  dim C  dim Z  dim B  dim H
  0      1      1      1      0
  1      4      4      4      0
  2      6      5      5      0
  3      6      4      4      0
  4      5      3      1      2
  5      2      0      0      0
gap> Print( LieLaTeX( LieCohomology( LSACTest.Heisenberg( Rationals ), 1,
>                                    rec( grading := [ [ 1/2, 0 ], [ 1/2, 0 ], [ 1, 0 ] ] ) ) ) );
\begin{tabular}{r|rrrr}
$h$ & $\dim C^{1}$ & $\dim Z^{1}$ & $\dim B^{1}$ & $\dim H^{1}$ \\
\hline
$(-1,0)$ & $1$ & $0$ & $0$ & $0$ \\
$(-\frac{1}{2},0)$ & $2$ & $2$ & $0$ & $2$ \\
\end{tabular}
gap> LieCocycles( eight.negative, eight.algebra, 2, rec( moduleGrading := eight.degrees, homogeneity := 4 ) );
<Z^2 of dimension 3 over Rationals, homogeneity 4>

# Superalgebras, degree 0, modules without names, and names that LaTeX would misread.
gap> s := LieSuperalgebraByStructureConstants( Rationals, EmptySCTable( 2, 0 ), [ 1, 0 ], [ "q", "50%" ] );;
gap> H := LieCohomology( s, 3 ); BasisVectors( Basis( H ) );
<H^3 of dimension 2 = (1|1) over Rationals>
[ q*^q*^q*, q*^q*^50%* ]
gap> Print( LieLaTeX( Basis( H )[2] ), "\n" );
{q}^{*} \wedge {q}^{*} \wedge {\text{50\%}}^{*}
gap> LieCochain( LieCochainComplex( s ), 0, [ -3 ] ); LieCochain( LieCochainComplex( s, [ [ [ 0 ] ], [ [ 1 ] ] ] ), 1, [ 0, 1 ] );
-3
50%*(x)v1

# The prompt shortens a long cochain, and Print does not.
gap> c := Sum( Basis( LieCochains( LieAlgebraByName( Rationals, "Witt", 14 ), 1 ) ) );
e1* + e2* + e3* + e4* + e5* + e6* + e7* + e8* + e9* + e10* + e11* + e12* + ... (14 terms)
gap> Print( c, "\n" );
e1* + e2* + e3* + e4* + e5* + e6* + e7* + e8* + e9* + e10* + e11* + e12* + e13* + e14*
