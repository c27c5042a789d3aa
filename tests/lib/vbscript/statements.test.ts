import { expect, test } from "vitest";
import { output, run } from "@/tests/support/vbscript";

const VBA = { fileName: "Module1.bas" };

test("arguments go by reference, unless ByVal or in parentheses", () => {
  expect(
    output(`Sub Bump(a) : a = a + 1 : End Sub
    Sub Both(ByVal a, b) : a = 9 : b = 9 : End Sub
    Dim list(1)
    x = 1 : Bump x : Bump (x) : Call Bump(x) : Bump list(1)
    Both (x) + 1, y
    MsgBox x & list(1) & y`),
  ).toBe("319");
});

test("arrays are values, and keep their elements under ReDim Preserve", () => {
  expect(
    output(`Dim grid(), fixed(2 To 3)
    ReDim grid(1, 1) : grid(1, 1) = 5 : copy = grid : copy(1, 1) = 6
    ReDim Preserve grid(1, 4) : fixed(2) = 1 : Erase fixed
    n = 3 : Dim sized(n)
    MsgBox grid(1, 1) & UBound(grid, 2) & LBound(fixed) & IsEmpty(fixed(2)) & UBound(sized)
    On Error Resume Next
    ReDim Preserve grid(2, 4) : MsgBox Err`),
  ).toBe("542True3|9");
});

test("loops and branches", () => {
  expect(
    output(`For i = 5 To 1 Step -2 : For j = 1 To 2 : s = s & i : Next j, i
    Do : n = n + 1 : If n = 3 Then Exit Do
    Loop Until n > 9
    While n < 5 : n = n + 1 : Wend
    For Each v In Array(1, 4, 9, "x")
      Select Case v
        Case 0, 1: s = s & "a"
        Case 2 To 5: s = s & "b"
        Case "x": Exit For
        Case Is > 5: s = s & "c"
      End Select
    Next
    If n = 1 Then
      s = ""
    ElseIf n = 5 Then
      If i = 0 Then s = "" Else s = s & "!" : s = s & i
    End If
    MsgBox s`),
  ).toBe("553311abc!-1");
});

test("the slips of CATScript are accepted", () => {
  expect(
    output(`Language="VBSCRIPT"
    Sub Hello() : MsgBox "hello" : End Sub
    Sub CATMain()
      Dim a As Long
      Dim a As INFITF.Document ‘a curly comment
      a = "text" : str = str & a
      Hello : MsgBox(str, 0)
      if (1 = 1)_  
      then MsgBox("x") : Exit Sub
      MsgBox "not reached"
    End Sub`),
  ).toBe("hello|text|x");
});

test("operators and continuations need no spaces", () => {
  expect(output(`a = 1\nIf a=1 And_\na<2 Then MsgBox a&(a+1)&_ ' more\n"x"`)).toBe("12x");
});

test("handlers catch errors from deeper calls, and Resume goes back", () => {
  expect(
    output(
      `Function Ratio(n) : Ratio = 6 / n : End Function
    Sub Main()
      On Error GoTo Failed
      Debug.Print Ratio(n)
      Err.Raise vbObjectError + 1, , "mine"
      Debug.Print Err.Number; "done"
      Exit Sub
    Failed:
      Debug.Print Err.Description
      If Err.Number = 11 Then n = 2: Resume
      Resume Next
    End Sub`,
      VBA,
    ),
  ).toBe("Division by zero|3|mine|0done");
});

test("classes have properties, a default member and private state", () => {
  expect(
    output(`Class Stack
      Private items(), count
      Public Label
      Private Sub Class_Initialize : count = 0 : Label = "s" : End Sub
      Private Sub Class_Terminate : MsgBox "end" : End Sub
      Public Function Push(v) : ReDim Preserve items(count) : items(count) = v : count = count + 1 : Set Push = Me : End Function
      Public Default Property Get Item(i) : Item = items(i) : End Property
      Public Property Let Item(i, v) : items(i) = v : End Property
    End Class
    Sub Grow(text) : text = text & "+" : End Sub
    Set s = New Stack
    With s
      .Push(1).Push 2
      Grow .Label
    End With
    s(0) = 7
    MsgBox s(0) & s.Item(1) & s.Label & TypeName(s) & (TypeOf s Is Stack) & (s Is Nothing)
    On Error Resume Next
    x = s.count : MsgBox Err.Number`),
  ).toBe("72s+StackTrueFalse|438|end");
});

test("a VBA module has types, enums, statics and optional, named and variable arguments", () => {
  expect(
    output(
      `Attribute VB_Name = "Module1"
    Option Explicit
    Option Base 1
    #If VBA7 Then
    Private Declare PtrSafe Sub Sleep Lib "kernel32" (ByVal ms As Long)
    #Else
    not even code
    #End If
    Private Type Point
      x As Double
      tags(2) As String
    End Type
    Enum Side
      First = 3
      Second
    End Enum
    Function Counter() As Long
      Static n As Integer
      n = n + 1: Counter = n
    End Function
    Function Pair(Optional a, Optional b As Long = 5) : Pair = IsMissing(a) & b : End Function
    Function Total(ParamArray values()) : Total = UBound(values) : End Function
    Public Sub Build()
      Dim p As Point, q As Point, i As Integer, s$, c As New Collection
      p.x = "1.5": q = p: q.x = 2: i = 2.5: s = "abcd": Mid(s, 2, 2) = "XYZ"
      c.Add "b", "key": c.Add Item:="a", Before:=1
      Counter
      Debug.Print p.x; LBound(p.tags); i; s; Side.Second; Module1.Counter; c(1); c("KEY")
      Debug.Print Pair(); Pair(b:=2); Pair(1); Total(1, 2, 3)
      On Error Resume Next
      Sleep 1: Debug.Print Err.Description
      End
      Debug.Print "not reached"
    End Sub`,
      VBA,
    ),
  ).toMatch(/^1.512aXYd42ab\|True5True2False52\|Sleep [^|]*$/);
});

test("names of JavaScript are ordinary names and keys", () => {
  expect(
    output(`Set d = CreateObject("Scripting.Dictionary")
    __proto__ = 1 : constructor = 2
    d.Add "__proto__", __proto__ : d("toString") = constructor : d(1) = 3
    For Each k In d : s = s & k & d(k) : Next
    MsgBox s & d.Exists(1.0) & d.Exists("1") & d.Keys()(0) & d.Count`),
  ).toBe("__proto__1toString213TrueFalse__proto__3");
});

test("Execute shares the caller's variables, and its errors take the caller's line", () => {
  expect(
    output(`ExecuteGlobal "Function Twice(n) : Twice = 2 * n : End Function"
    Execute "x = Twice(2)"
    MsgBox x`),
  ).toBe("4");
  expect(run(`\n\nExecute "x = ("`).error).toMatchObject({ line: 3, kind: "syntax" });
});

test("Option Explicit names the undeclared variable", () => {
  expect(run("Option Explicit\nwidth = 1").error.message).toBe(
    "test.CATScript, line 2: Variable is undefined: width",
  );
});
