//! What the README repeats from other files.

const README: &str = include_str!("../README.md");

#[test]
fn its_program_is_the_hello_example() {
    let hello: Vec<_> = include_str!("../examples/hello.rs").lines().collect();
    assert!(hello.len() <= 30);
    let after_the_title = &hello[2..];
    let readme: Vec<_> = README.lines().collect();
    assert!(readme.windows(after_the_title.len()).any(|lines| lines == after_the_title));
}

#[test]
fn its_figures_are_those_of_the_performance_page() {
    let page = include_str!("../docs/performance.md");
    let known: Vec<_> = page.split(['|', ' ', '(', ')']).collect();
    let cells = README.lines().filter(|line| line.starts_with('|')).flat_map(|row| row.split('|'));
    let figures: Vec<_> =
        cells.map(str::trim).filter(|cell| cell.starts_with(char::is_numeric)).collect();
    assert_eq!(figures.len(), 9 * 6);
    for figure in figures {
        assert!(known.contains(&figure), "{figure} is not in docs/performance.md");
    }
}
