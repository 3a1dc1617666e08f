<Chapter Label="install">
<Heading>Installation</Heading>

<Section Label="building">
<Heading>Building</Heading>

&lsac; needs &GAP; 4.12 or later with its development files, a C++20 compiler, GNU make, GMP, and
FLINT 2.9 or later. In the package's folder, run

<Listing>
./configure &amp;&amp; make
</Listing>

On Debian and Ubuntu, <C>./configure --install-deps</C> first installs what is missing, as root or
with <C>sudo</C>. Elsewhere <C>configure</C> names what is missing. It looks for &GAP; two folders
up, and then asks the command <C>gap</C>; for another one, use <C>./configure GAPROOT</C>. It
honours the variables <C>CXX</C>, <C>CXXFLAGS</C>, <C>CPPFLAGS</C> and <C>LDFLAGS</C>.
Where it finds MPI through <C>mpicc</C>, or the command in <C>MPICC</C>, it also builds
<F>bin/lsac-worker</F> (Section <Ref Sect="clusters"/>); <C>MPICC=no</C> leaves that out.

<Table Align="ll">
<Row><Item><C>make demo</C></Item><Item>computes the paper's examples and a large one</Item></Row>
<Row><Item><C>make check</C></Item><Item>runs the tests (needs Boost.Test)</Item></Row>
<Row><Item><C>make doc</C></Item><Item>builds this manual; the PDF needs <C>pdflatex</C></Item></Row>
<Row><Item><C>make bench</C></Item><Item>runs the benchmarks</Item></Row>
<Row><Item><C>make dist</C></Item><Item>writes <F>lsac-VERSION.tar.gz</F></Item></Row>
</Table>
</Section>

<Section Label="loading">
<Heading>Loading</Heading>

&GAP; finds the package in the folder <F>pkg</F> of any of its root directories. Unpack or clone it
there, or link to it. With Debian's &GAP;, this makes it loadable in every session:

<Listing>
mkdir -p ~/gap/pkg &amp;&amp; ln -s "$PWD" ~/gap/pkg/lsac
</Listing>

Other installations use <F>~/.gap/pkg</F>; <C>GAPInfo.RootPaths</C> lists the roots.

<Example>
gap> LoadPackage( "lsac", false );
true
</Example>

<ManSection>
<Var Name="_LSAC"/>
<Description>
The record that holds all internals, and the only global that is not for users. Its contents change
without notice.
</Description>
</ManSection>
</Section>

</Chapter>
