<Chapter Label="runs">
<Heading>Long computations</Heading>

&lsac; splits a complex into <E>blocks</E>, one for each weight of its finest grading, and solves
them one by one, the longest first. A <E>task</E> is one block, or one sector of a large block; for
dimensions, one block stands for all that a symmetry maps it to. Finished tasks are what survives an
interrupt, what a checkpoint stores, and what the ranks of a cluster share out.
<P/>

For absolute dimensions, each degree of a large block is a task, and so are the proofs that follow it.
These <E>steps</E> run in turn, since each degree halves the work of the next. Where the blocks are
hundreds of thousands, a task of dimensions, torsion or jumps is a <E>slab</E>: all blocks with the same
values of a few gradings. Only the thread that solves a slab lists its blocks.

<Section Label="estimates"><Heading>Before a run</Heading>

<ManSection>
<Func Name="LieCostEstimate" Arg="g[, V], k[, options]"/>
<Returns>a record.</Returns>
<Description>
The size of degree <A>k</A>, found by counting: no cochain is listed. A complex may stand for
<A>g</A> and <A>V</A>.
<List>
<Mark><C>cochains</C></Mark>
<Item>The dimension of <M>C^k</M>, or of the part that <C>homogeneity</C> selects. With
  <C>relativeTo</C>, the number of all cochains on <M>g/h</M>.</Item>
<Mark><C>blocks</C></Mark>
<Item>The number of blocks, without those that are exact because a diagonal element of <A>g</A> has
  a non-zero weight on them.</Item>
<Mark><C>largestBlock</C></Mark>
<Item>The number of cochains in the largest of these. Memory follows this number and that of the
  blocks.</Item>
<Mark><C>exact</C></Mark>
<Item><K>false</K> if the weights are too many to count within a second. Then the last two numbers come
  from a random sample, and tend to be too small, by orders of magnitude for very many blocks.</Item>
</List>
The counts are those of the given basis. Dimensions often cost much less, since they may use
duality, symmetry, direct summands, a better basis, reductive parts and derivations.
<Example><![CDATA[
gap> LieCostEstimate( LieAlgebraByName( Rationals, "Witt", 60 ), 30 );
rec( blocks := 901, cochains := 118264581564861424, exact := true,
  largestBlock := 692260288169282 )
gap> E8 := SimpleLieAlgebra( "E", 8, Rationals );;
gap> LieCostEstimate( E8, E8, 2 );
rec( blocks := 1, cochains := 7595744, exact := true, largestBlock := 9824 )
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="progress"><Heading>Progress and Ctrl-C</Heading>

At a terminal, a call that lasts more than two seconds shows one line, which is erased at its end:

<Listing>
lsac: 37% done after 4 min, about 7 min left
</Listing>

The share weights the finished tasks by their expected cost. It stands still during one large rank,
and the time left is a rough guess. A call that solves several complexes, such as those of direct
summands, counts each as a part. Nothing is shown if the output goes to a file or a pipe, in
<Ref Func="Test" BookName="ref"/>, or in a forked child.
<P/>

Ctrl-C opens the break loop. After <C>return;</C> the call goes on from the tasks that it had
finished. After <C>quit;</C>, or after an error, they stay in memory for the next call that asks the
same, until another call fails. Only the tasks of a call's first tenth of a second may be lost.

<ManSection>
<InfoClass Name="InfoLSAC"/>
<Description>
At level 1, each call reports the size of its complex before it solves a block, the tasks that it
finds done, its progress at growing intervals, damaged checkpoints, and a shortage of memory. After
more than a second of work, it gives the time of all tasks and of the longest; there the steps of one
block count as one.
<Example><![CDATA[
gap> g := LieAlgebraByName( Rationals, "Witt", 10 );;
gap> SetInfoLevel( InfoLSAC, 1 );
gap> B := Basis( LieCocycles( g, 3 ) );;
#I  LieCocycles: 120 cochains in 22 blocks, the largest with 10
#I  LieCocycles: 22 tasks to do, 0 done before
gap> SetInfoLevel( InfoLSAC, 0 );
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="memory"><Heading>Memory</Heading>

The option <C>memoryLimit</C> is the number of bytes that one call may allocate outside &GAP;'s
workspace, large numbers and polynomials included, and that its result may take inside. With or
without it, a call uses at most four fifths of what the system has left: the least of the machine's
available memory, the limits of the control groups (containers, batch systems), <C>ulimit -v</C> and
<C>ulimit -d</C>.
<P/>

Whatever &GAP; must hold is sized before it is made: sparse and dense results, a result for each of a list of
degrees, algebras and modules. It is refused if it would take more than <C>memoryLimit</C>, or more than
three quarters of what is left under the system's limits and under &GAP;'s options <C>-o</C> and <C>-K</C>.
A dense result has at most <M>10^8</M> entries in any case.
<P/>

A request is refused at once, with its size, if the cochains of its largest block or the list of its
weights alone would pass the limit. A run that outgrows the limit halves its threads until the large
blocks are done. If one thread is still too many, it ends in an error; &GAP; goes on, and the
finished tasks are kept for a second try.

<Log><![CDATA[
gap> LieBettiNumbers( LieAlgebraByName( Rationals, "Witt", 60 ), [ 30 ] );
Error, LieBettiNumbers: the computation needs more memory than the available
19.5 GB, at least 1.11e+04 TB: there are 1.18e+17 cochains in 901 blocks, the
largest with 6.92e+14
]]></Log>
</Section>

<Section Label="checkpoints"><Heading>Checkpoints</Heading>

With the option <C>checkpoint</C>, a directory or its name, every finished task is written there, and
every task that is found there is skipped. After a crash or <C>kill -9</C>, repeat the call. The
finished answer is stored too, and is then all that is read. This holds for dimensions, tables and
bases, of relative cohomology and homology too, for highest weights, torsion and jumps.

<Example><![CDATA[
gap> g := LieAlgebraByName( Rationals, "Witt", 10 );;
gap> options := rec( checkpoint := DirectoryTemporary() );;
gap> B := Basis( LieCocycles( g, 3, options ) );;
gap> SetInfoLevel( InfoLSAC, 1 );
gap> B := Basis( LieCocycles( g, 3, options ) );;
#I  LieCocycles: 120 cochains in 22 blocks, the largest with 10
#I  LieCocycles: 0 tasks to do, 22 done before
gap> SetInfoLevel( InfoLSAC, 0 );
]]></Example>

<List>
<Item>The directory is made if necessary. It may serve several algebras and processes at once, also
  on a network file system. Nothing in it is ever removed: delete it when you are done.</Item>
<Item>Results are found by the structure constants and the question. Other degrees, another
  grading or another value of <C>proof</C> are another question; <C>threads</C> and
  <C>memoryLimit</C> may change. With a checkpoint, <C>proof := false</C> always takes the same
  prime.</Item>
<Item>A torn or damaged record is computed again. The checksums guard against accidents, not against
  someone who forges records.</Item>
<Item>If the directory cannot be written, or the disk is full, the call ends in an error that says
  so.</Item>
<Item>Later releases use all that is stored, finished or not, in format 1 or 2. A directory with
  results of format 1 goes on without steps, slabs and the Sections <Ref Sect="reductive"/> and
  <Ref Sect="derivations"/>, so give new questions a new
  one. Where format 1 has dimensions that were computed in another basis, they are found only with the
  version of FLINT that wrote them. Ask such a question once more before you change FLINT: its answer is
  then stored in format 2, which does not depend on FLINT.</Item>
</List>
</Section>

<Section Label="clusters"><Heading>Clusters</Heading>

&GAP; writes a job into a checkpoint directory. The program <F>bin/lsac-worker</F>, which needs MPI
but not &GAP;, solves the tasks of all jobs there, and the ordinary call with the same arguments then
only reads the results. All ranks must see the directory. A job that was killed resumes when it is
started again, with any number of ranks.

<ManSection>
<Func Name="LieBettiNumbersJob" Arg="g[, V][, degrees], options"/>
<Func Name="LieBasisJob" Arg="H"/>
<Func Name="LieCohomologyTableJob" Arg="H"/>
<Func Name="LieHighestWeightsJob" Arg="H, g0"/>
<Func Name="LieIntegralHomologyJob" Arg="g[, V], k, options"/>
<Func Name="LieIntegralCohomologyJob" Arg="g[, V], k, options"/>
<Func Name="LieCohomologyJumpsJob" Arg="g[, V], k, options"/>
<Returns>the name of the job's file.</Returns>
<Description>
Each writes the job for the function that it is named after, and takes the same arguments. The option
<C>checkpoint</C> must be among them, or belong to their complex. Every field works, and so do chain
complexes and <C>relativeTo</C> wherever the function takes them.
<P/>
For <C>LieBasisJob</C>, <A>H</A> is a result of <Ref Func="LieCohomology"/>, <Ref Func="LieHomology"/>,
<Ref Func="LieCocycles"/>, <Ref Func="LieCoboundaries"/> or <Ref Func="LieCochains"/>. For the first
two, the job also serves <C>Dimension(<A>H</A>)</C> and <Ref Func="LSAC"/>. The job for highest weights
finds the classes that can have one; the ordinary call then acts on them.
<Example><![CDATA[
gap> g := LieAlgebraByName( Rationals, "Witt", 26 );;
gap> options := rec( checkpoint := DirectoryTemporary() );;
gap> IsReadableFile( LieBettiNumbersJob( g, options ) );
true
gap> IsReadableFile( LieBasisJob( LieCohomology( g, 6, options ) ) );
true
gap> IsReadableFile( LieIntegralHomologyJob( g, 6, options ) );
true
]]></Example>
</Description>
</ManSection>

On one machine, run <C>mpirun -n 8 lsac-worker DIRECTORY</C>. For threads, run
<C>mpirun --bind-to none -n 2 lsac-worker --threads 4 DIRECTORY</C>: Open MPI would bind each of one
or two ranks to a single core. The worker warns if it has more threads than processors, and refuses
threads if MPI does not provide <C>MPI_THREAD_FUNNELED</C>. With Slurm:

<Listing><![CDATA[
#!/bin/sh
#SBATCH --ntasks=25
#SBATCH --cpus-per-task=4
#SBATCH --mem-per-cpu=4G
#SBATCH --time=12:00:00
#SBATCH --requeue
srun --cpus-per-task=4 ~/gap/pkg/lsac/bin/lsac-worker --threads 4 DIRECTORY
]]></Listing>

<Table Align="ll">
<Row><Item><C>--threads T</C></Item><Item>threads of each rank; by default 1</Item></Row>
<Row><Item><C>--memory-limit B</C></Item><Item>bytes for each rank; by default its share of the machine</Item></Row>
<Row><Item><C>--quiet</C></Item><Item>no progress</Item></Row>
</Table>

Rank 0 cuts the open tasks into batches of equal expected cost, the longest first, and hands them
out on request. Every rank first lists all blocks, or only the slabs. A block stays on one rank, where
only threads share it. So use threads where the blocks are few or fill the memory.
In the end rank 0 reads the tasks
and stores the answer; if its memory does not suffice, it says so and leaves that to the ordinary call.
<P/>

The last three columns below are a <E>projection</E>, not a measurement. They follow from times on an
AMD EPYC, if <M>N</M> ranks of one thread take the time outside the tasks, plus that of all tasks
divided by <M>N</M> or that of the longest, whichever is larger. Starting MPI and the file system are
left out. The benchmarks <C>runs</C> and <C>torsion</C> repeat it. Only two ranks on one machine are
measured, in <F>doc/benchmarks.md</F>.

<Table Align="lrrrrrr">
<Caption>Measured seconds, and the projected speed-up on 10, 100 and 1000 cores</Caption>
<Row><Item>question</Item><Item>outside</Item><Item>tasks</Item><Item>longest</Item><Item>10</Item><Item>100</Item><Item>1000</Item></Row>
<HorLine/>
<Row><Item>triangular(9), torsion in degree 10</Item><Item>0.16</Item><Item>154</Item><Item>2.09</Item><Item>9.9</Item><Item>68</Item><Item>68</Item></Row>
<Row><Item>the same in degree 11</Item><Item>0.39</Item><Item>708</Item><Item>13.5</Item><Item>10</Item><Item>51</Item><Item>51</Item></Row>
<Row><Item>triangular(8), dimensions over GF(101)</Item><Item>0.044</Item><Item>14.3</Item><Item>0.15</Item><Item>9.7</Item><Item>75</Item><Item>75</Item></Row>
<Row><Item>Witt(22), dimensions</Item><Item>0.017</Item><Item>2.74</Item><Item>0.23</Item><Item>9.5</Item><Item>11</Item><Item>11</Item></Row>
<Row><Item>Witt(300), dimension in degree 3</Item><Item>0.14</Item><Item>2.88</Item><Item>0.014</Item><Item>7.1</Item><Item>18</Item><Item>20</Item></Row>
</Table>

One slab bounds the first three, one block the fourth, and the preparation the last. Before you reserve
many cores, read these times for a smaller case of your own from <Ref InfoClass="InfoLSAC"/>.
</Section>

<Section Label="format"><Heading>The checkpoint format</Heading>

&lsac; writes format 2. A <E>question</E> is what one call asks of the kernel. It is solved in
<E>stages</E>, one for each complex whose blocks are needed: a summand, the dual, or the algebra in
another basis. A directory holds files <F>KEY.job</F> and <F>QUESTION.answer</F>, and for each stage a
folder <F>STAGE</F> with one file <F>RANDOM.blocks</F> for each process that worked on it. The names are
16 bytes in hexadecimal. A file is a sequence of records, and only grows at its end:

<Table Align="ll">
<Row><Item>8 bytes</Item><Item>a line feed, <C>lsac 2</C>, a line feed</Item></Row>
<Row><Item>16 bytes</Item><Item>the key</Item></Row>
<Row><Item>a natural number</Item><Item>the length of the payload</Item></Row>
<Row><Item>that many bytes</Item><Item>the payload</Item></Row>
<Row><Item>16 bytes</Item><Item>the digest of all the above</Item></Row>
</Table>

A <E>digest</E> is the first half of a SHA-256. A record counts only if its digest is right; after
anything else, a reader looks for the next 8 bytes that start one.

<Subsection Label="format-values"><Heading>Values</Heading>
<List>
<Item>A natural number, of any size, has 7 bits in each byte, the lowest first; the eighth bit says
  that more follow. Indices and positions count from 0, and <K>false</K> and <K>true</K> are 0 and
  1. An integer <M>n</M> is the natural number <M>2n</M> or <M>-2n-1</M>, and a rational number is
  two integers.</Item>
<Item>A list or a string is its length and its items. Something optional is a list of length 0 or
  1. A polynomial is the list of its rational coefficients, from the constant term up.</Item>
<Item>A field is <C>"rationals"</C>; <C>"prime"</C> and the natural number <M>p</M>;
  <C>"extension"</C>, the characteristic as an integer, the modulus and a conductor;
  <C>"functions"</C> and the number of parameters over the rationals; or <C>"functions over"</C>, that
  number and the three items of an extension. In the first two, a scalar is a rational or a
  natural number. In the others it is 0 and a rational number, or 1 and a polynomial, or 1 and two
  lists of terms (a list of exponents, a rational number), for numerator and denominator. Over an
  extension of degree above 1, the last exponent is that of its generator.</Item>
<Item>A structure is a field, the list of the parities of <A>g</A>, the dimension of <A>V</A>, the
  list of its parities, the list of the triples <M>(i,j,l)</M> with <M>i \leq j</M> that have a
  non-zero constant, and the list of these constants. The vectors of <A>V</A> are numbered after
  those of <A>g</A>.</Item>
</List>
</Subsection>

<Subsection Label="format-questions"><Heading>Questions, jobs and answers</Heading>
A question is the number of its subject (0 to 5 for dimensions, a table, a basis, the classes of
dominant weight, torsion, jumps); the list of its degrees; the number of a space (0 to 5 for <M>C</M>,
<M>Z</M>, <M>B</M>, <M>H</M> and the equations of <M>Z</M> and <M>B</M>; 3 if there is none); a list of
coroots; 0, 1 or 2 for cochains, chains or relative cochains; the list of the degrees of the basis
vectors and optionally a homogeneity; <C>proof</C>; two switches for tests, 1 and 0; a structure; and
the list of the vectors that span the subalgebra. Coroots, degrees of vectors and homogeneities are
lists of integers, and a vector is a list of a position and a scalar. <F>QUESTION</F> is the digest of
all this. Integral homology asks for the cochains of the opposite algebra with the transposed matrices.
<P/>

A job is one record with the list of its questions, each as a string; its key is the digest of that.
An answer is one record with the key <F>QUESTION</F>. It has a line of the log and the number of tasks
for each stage, as a list, and then, by subject: for each degree the list of the even and the odd
dimension; the list of the rows (homogeneity, <M>\dim C</M>, <M>Z</M>, <M>B</M>, <M>H</M>); for both
kinds of bases, a list of vectors whose positions are integers; for each degree a list of integers; or for each degree the list of the
poles and that of the jumps (a polynomial and a natural number).
</Subsection>

<Subsection Label="format-keys"><Heading>Stages and tasks</Heading>
The <E>description</E> of a stage is a name, a structure, further values, the lowest and the highest
degree, and the grading: the list of the moduli of its words (0 for <M>\mathbb{Z}/2^{64}</M>, 1 for
64 bits), and the list of the weights of the basis vectors. <F>STAGE</F> is its digest. The first record
of each file has the key <F>QUESTION</F>, and holds an empty string and the description as a string.
So the stages of a question can be found and read without knowing how they were chosen.
<P/>

Every other record holds the 16 bytes of <F>STAGE</F> as a string, and a list of pairs of strings: the
name of a task and its result. The name is the weight of the block, a list of words. The key is the
digest of those 16 bytes and all the names.

<List>
<Mark><C>"dimensions"</C></Mark>
<Item>Further values: <C>proof</C>, whether only <M>H</M> is wanted, optionally the dimension of a
  self-dual algebra, the number of words of the user's grading, and optionally the word of the
  parity. A name goes on with the size of the orbit, 0, 1 or 2 for no dual, itself or another orbit,
  and a list that names the sector. A result lists <M>\dim C</M>, <M>\dim B</M> and <M>\dim H</M> of
  the one block from the lowest degree on, modulo <M>2^{64}</M>; missing ones are zero. If only
  <M>H</M> is wanted, the other two are stored as 0. A sector has only a share of <M>\dim H</M>, which
  means nothing until the sectors of its block are added up. If only dominant weights are listed, the
  last words of the grading are the simple coroots.
  <P/>
  The last step of a block has that name and result. The name of an earlier one ends with its number:
  <M>2k</M> for the rank of <M>d^k</M> modulo a prime, and <M>2k+1</M> for the proofs after it. Its
  result is an empty list and a string. That holds the first degree, the next step, and for each degree
  its size, a lower bound of the rank, and whether that is proved. The degrees that are still in use
  add the dependent rows, a string with one bit for each cell whose row is left out, and a hash of the
  other cells. If the hash differs, the block is begun again.</Item>
<Mark><C>"relative dimensions"</C></Mark>
<Item>The same results. The structure is in a basis adapted to the subalgebra, and the further value
  is a list that marks the basis vectors of that. On invariants, the name <C>"invariants"</C>
  comes before the structure. After the marks follow the number of odd generators, and whether exact
  parts are kept. The weights are then those of the components of <M>g/h</M> and <M>V</M>. Only the
  name of a sector goes on after the weight.</Item>
<Mark><C>"basis"</C>, <C>"cochain basis"</C>, <C>"cycles"</C>, <C>"chain basis"</C>, <C>"relative basis"</C></Mark>
<Item>A result is a list of vectors: of <M>H</M> or another space of cochains, the same for chains,
  and of a relative space. Further values: for the last the marks, and for all the number of the
  space.</Item>
<Mark><C>"classes by block"</C>, <C>"torsion"</C>, <C>"rank drops"</C></Mark>
<Item>A list of vectors. For the other two, a list of a degree and what <M>d</M> has on the cochains
  of that degree: a list of integers; a list of a polynomial and a natural number. Missing degrees
  have an empty list.</Item>
<Mark><C>"slabs"</C></Mark>
<Item>The name is followed by that of <C>"dimensions"</C>, <C>"torsion"</C> or <C>"rank drops"</C> with
  its structure and values, by the finest grading, by the list of the maps that generate the orbits, and
  by a sample of the hash that picks one block of each. The stage's own grading is that of the slabs. A
  result is the sum over the orbits that are picked in the slab: a list of a homogeneity, a parity and
  dimensions; or of a degree, what a block has there, and the number of such blocks.</Item>
</List>
</Subsection>

<Subsection Label="format-1"><Heading>Format 1</Heading>
Its records start with <C>lsac 1</C>, and may lie beside the newer ones. It has the same stages and
keys, but no answers and no first record, and a payload is only the list of the results of a chunk of
tasks. There are four exceptions. For <C>"dimensions"</C> it lists homogeneity, parity and the sums
over the whole chunk and its orbits. For <C>"basis"</C> it is one list of vectors. A stage
<C>"torsion"</C> or <C>"rank drops"</C> has one degree, and a result is only the list for that. And cycles took a
stage <C>"basis"</C> of the transposed complex, and then <C>"chain basis"</C> on the blocks with classes.
<P/>

A job has the list of the degrees of dimensions; optionally the number of a space and a degree; the
list of the degrees of the basis vectors and optionally a homogeneity; <C>proof</C>; the number of the
first prime; the two switches; and a structure.
</Subsection>
</Section>

</Chapter>
