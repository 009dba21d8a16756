namespace MarkdownBlazor.Tests;

public sealed class JudgementTests
{
    [Theory]
    [InlineData(@"H$_2$O, 10$^{-3}$ m$^2$ and 5$^\circ$C", @"_2¦^{-3}¦^2¦^\circ")]
    [InlineData("The $k$th, $(n-1)$st and $x$s, for p$<$0.05", "k¦(n-1)¦x¦<")]
    [InlineData("Let $ f(x) $, $ 2x $, $ 0.5 $, $ x > 0 $ and $ a_{ij} $ be", "f(x)¦2x¦0.5¦x > 0¦a_{ij}")]
    [InlineData(@"So $ area = \pi r^2 $ and $ n \log n $", @"area = \pi r^2¦n \log n")]
    [InlineData(@"By 5$\%$ with $k$NN, step 1 $ x^2 $", @"\%¦k¦x^2")]
    [InlineData("This gives $$\na\n- b\n$$", "a\n- b")]
    [InlineData("$$a = 1\n\nb = 2$$ (1)", "a = 1\n\nb = 2")]
    [InlineData("$x = 5 $ or $ y = 6$", "x = 5¦y = 6")]
    [InlineData("$foo$, $(0, 1]$, $f'$, $-$, $n log n$, $v_初$", "foo¦(0, 1]¦f'¦-¦n log n¦v_初")]
    [InlineData("For $5 take $x$, for $6 take $ y $", "x¦y")]
    [InlineData(@"$x > 0 and y > 0$ and $\text{a b c d}$", @"x > 0 and y > 0¦\text{a b c d}")]
    [InlineData(@"\(ABCDEF\), \(PQ\), \(=\), \(-\) and \(α\)", "ABCDEF¦PQ¦=¦-¦α")]
    [InlineData(@"So \[x = 1\], \[ 42 \] and \[a_n\].", "x = 1¦42¦a_n")]
    [InlineData(@"f = \begin{cases} 1 & x \end{cases} here", @"\begin{cases} 1 & x \end{cases}")]
    [InlineData("\\begin{align*}\na &= 1\n\n- b &= 2\n\\end{align*}", "\\begin{align*}\na &= 1\n\n- b &= 2\n\\end{align*}")]
    [InlineData("So $$\n\\begin{matrix} 1 \\end{matrix}\n$$ holds", @"\begin{matrix} 1 \end{matrix}")]
    [InlineData("We get \\[ a\n+ b\n- c = d \\] then", "a\n+ b\n- c = d")]
    [InlineData("> So $$ a\n> =\n> b $$", "a\n=\nb")]
    [InlineData("\\[\nx\n= y\n\\] (1)", "x\n= y")]
    [InlineData("- a\n  \\[\nx = 1\n  \\]\n- b", "x = 1")]
    [InlineData("$\n\\frac{a}{b}\n$", @"\frac{a}{b}")]
    public void What_is_plainly_TeX_is_math(string markdown, string expected) =>
        Assert.Equal(expected, Reading.Of(markdown, ".md-math"));

    [Theory]
    [InlineData("$5 + $10 = $15, $ 5 - $ 10, or 5 $ + 3 $ = 8 $")]
    [InlineData("De 5 $ à 10 $, ou 5$ à 10$, R$ 5 e R$ 6")]
    [InlineData("In $/h or $/day, [$] or [$], “$” or “$”")]
    [InlineData("=A$1+B$2 and $A$1:$B$2")]
    [InlineData("$a.$b, $a$b, $x=$y, $i < $n, $a->$b, $_ and $_")]
    [InlineData("**$** or **$**, $5 (~6$), $_SERVER or $_ENV, $1/$2")]
    [InlineData("Outer$Inner$1 and df$x$y")]
    [InlineData("$ cd a\n$ ls\n$ x=1\n$ y=2")]
    [InlineData(@"^\d+$ or ^\w+$ and ^a$|^b$")]
    [InlineData(@"$HOME\bin;$PATH and $env:TEMP\foo and $x")]
    [InlineData("$5 for adults and 3$ for children")]
    [InlineData("美元$和欧元$，价格5$，优惠3$")]
    [InlineData("$30 per m^2 or $40 per m^2")]
    [InlineData("{$a_1} or {$b_2}")]
    [InlineData("- $$\n- $$$\n- $$")]
    [InlineData("- Price: $$\n- Stars = 4\n- Price: $$")]
    [InlineData(@"\[x\] \[ \] \[1, 2\] \[^1\] \[C++\] \[key=value\] \[--all\] \[\<name\>\]")]
    [InlineData("\\[WIP\\]\n\n\\[12\\]\n\n\\[1-3\\]")]
    [InlineData(@"An Application Programming Interface \(API\) \(see the note on x=5\) \(UNESCO\)")]
    [InlineData(@"Use \begin{align} and \end{align}, not \begin{itemize}x\end{itemize}")]
    public void Prices_variables_and_escaped_words_are_text(string markdown) =>
        Assert.Equal("", Reading.Of(markdown, ".md-math"));

    [Theory]
    [InlineData("It is $x^2 + ", "x^2 +")]
    [InlineData(@"It is $ \frac{1}", @"\frac{1}")]
    [InlineData(@"So \[ a = ", "a =")]
    [InlineData(@"So \begin{cases} 1 &", @"\begin{cases} 1 &")]
    [InlineData("It is $30/m^2", "")]
    [InlineData("Set $MY_VAR", "")]
    [InlineData("Buy $ACME > 150", "")]
    [InlineData("Buy $AAPL", "")]
    [InlineData("It is $5 + tax", "")]
    [InlineData(@"See \[12", "")]
    public void A_stream_shows_a_formula_only_once_it_is_hardly_anything_else(string markdown, string expected) =>
        Assert.Equal(expected, Reading.WhileStreaming(markdown, ".md-math"));
}
