[#ftl]
[#-- The answer key for pdflatex. Every value is LaTeX already; docs/keys.md lists them. --]
[#macro rows rows]
[#list rows as row]
[#list row as cell][#if cell.role == "pivot"]\pivot{${cell.text}}[#elseif cell.role == "cross"]\cross ${cell.text}[#elseif cell.role == "label"]\head ${cell.text}[#else]${cell.text}[/#if][#sep] & [/#list] \\ \hline
[/#list]
[/#macro]
% Compile with pdflatex.
\documentclass[a4paper]{article}
\usepackage[utf8]{inputenc}
[#if cyrillic]
\usepackage[T2A]{fontenc}
[/#if]
[#if lang == "ru"]
\usepackage[russian,shorthands=off]{babel}
[/#if]
\usepackage[margin=2cm]{geometry}
\usepackage{amsmath,graphicx}
\usepackage[table]{xcolor}
[#if pictures]
\usepackage{tikz}
\newcommand{\ink}[1]{\definecolor{ink}{HTML}{#1}}
[/#if]

\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\setlength{\emergencystretch}{3em}
\setlength{\arrayrulewidth}{0.6pt}
\renewcommand{\arraystretch}{1.35}
\newcommand{\leftquote}{${cyrillic?then("\\guillemotleft", "``")}}
\newcommand{\rightquote}{${cyrillic?then("\\guillemotright", "''")}}
\newcommand{\numero}{${cyrillic?then("\\textnumero", "No.")}}
\newcommand{\head}{\cellcolor[HTML]{E9EDF2}}
\newcommand{\cross}{\cellcolor[HTML]{E6EFFB}}
\newcommand{\pivot}[1]{\cellcolor[HTML]{FFE08A}{\setlength{\fboxsep}{1.5pt}\fbox{#1}}}
% A table under its caption, made smaller when it is wider or taller than the page.
\newsavebox{\fitted}
\newcommand{\fit}[2]{\sbox{\fitted}{#2}%
  \ifdim\wd\fitted>\linewidth\sbox{\fitted}{\resizebox{\linewidth}{!}{\usebox{\fitted}}}\fi
  \ifdim\dimexpr\ht\fitted+\dp\fitted>0.9\textheight\sbox{\fitted}{\resizebox*{!}{0.9\textheight}{\usebox{\fitted}}}\fi
  \par\smallskip\begin{minipage}{\linewidth}\textbf{#1}\par\smallskip\usebox{\fitted}\end{minipage}\par\smallskip}

\begin{document}
{\Large\bfseries\raggedright ${title}\par}
[#list problems as problem]

[#if !problem?is_first]
\clearpage
[/#if]
\section*{${problem.title}}
[#if problem.source?has_content]
{\small ${problem.source}\par}
[/#if]
[#list problem.blocks as block]

[#if block.kind == "heading"]
\subsection*{${block.text}}
[#elseif block.kind == "paragraph"]
${block.text}
[#elseif block.kind == "program"]
\begin{quote}\raggedright\setlength{\parskip}{0.4ex}\interlinepenalty=10000
${block.objective}\par\nopagebreak
[#list block.constraints as constraint]
(${constraint?counter})\quad ${constraint}\par\nopagebreak[3]
[/#list]
${block.signs?join("; ")}
\end{quote}
[#elseif block.kind == "table"]
[#-- A box cannot break across pages, so a long table goes in parts, each under the head. --]
[#list block.bands?chunk([1, (24 / block.bands[0]?size)?floor]?max) as bands]
\fit{${block.caption}}{\begin{tabular}{|*{${block.head[0]?size}}{c|}}
\hline
[@rows block.head/]
[#list bands as band]
[@rows band/]
[/#list]
\end{tabular}}
[/#list]
[#elseif block.kind == "picture"]
\begin{tikzpicture}[x=0.65pt, y=-0.65pt, inner sep=0pt]
${block.text}
\end{tikzpicture}
[#elseif block.kind == "answer"]
\textbf{${block.label}} ${block.text}
[/#if]
[/#list]
[/#list]
\end{document}
