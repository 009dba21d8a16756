namespace MarkdownBlazor.Tests;

public sealed class InlineStyleTests
{
    [Theory]
    [InlineData("C~6~H~12~O~6~ and C~n~H~2n+1~OH", "6¦12¦6¦n¦2n+1")]
    [InlineData("x^2^+y^2^=z^n+1^, e^(a+b)^, 1^st^", "2¦2¦n+1¦(a+b)¦st")]
    [InlineData("SO~4~^2-^, Cl^-^, Na^+^, ^14^C, x~i,j~", "4¦2-¦-¦+¦14¦i,j")]
    [InlineData("v~最大~ 和 面积^注1^ 为 m^2^的", "最大¦注1¦2")]
    [InlineData("(==a==), \"==b==\", ==c=='s, ==d!== 是==重点==的", "a¦b¦c¦d!¦重点")]
    [InlineData("==a b==c d==", "a b==c d")]
    public void Styles_pair(string markdown, string expected) =>
        Assert.Equal(expected, Reading.Of(markdown, "mark, sub, sup"));

    [Theory]
    [InlineData("x^n+y^n=z^n, 2^n+3^n, x^2y^3, x^2y^n, e^(x)+e^(y), 10^-3/10^-2, a^{2}+b^{2}")]
    [InlineData("HEAD^..HEAD^ HEAD~..HEAD~ HEAD~2^2~1 ^1.2.3||^2.0 ~1.2,~1.3")]
    [InlineData("~/a:~/b ~ann/~bob Mon~Fri/Sat~Sun a~z,A~Z 9am~5pm/6pm~9pm ~€5/~€9")]
    [InlineData("好的~谢谢~ 월~금/토~일 A~D和E~F ^_^ (^-^) ^^")]
    [InlineData("f(x)==1 and g(y)==2, x==y or y==z, \"a\"==x or y==\"b\"")]
    [InlineData("Q1~Q2,Q3~Q4 ^C^D -5°~-1°/-3°~-2°")]
    [InlineData("a ==> b ==> c <== d, x<==y==>z, один==два и три==четыре")]
    public void Prose_stays_as_typed(string markdown) =>
        Assert.Equal(markdown, Reading.Of(markdown, "p"));

    [Fact]
    public void A_stream_marks_no_comparison() =>
        Assert.Equal("", Reading.WhileStreaming("If a==1 and then ==> go", "mark"));

    [Theory]
    [InlineData("a**~~b~~**c", "b")]
    [InlineData("un*~~done~~*", "done")]
    public void Emphasis_looks_past_a_pair_inside_it(string markdown, string expected) =>
        Assert.Equal(expected, Reading.Of(markdown, "strong > del, em > del"));
}
