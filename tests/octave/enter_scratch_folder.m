function leave = enter_scratch_folder()
    % Makes a new folder the current one. When leave is cleared, the folder is left and removed.
    folder = tempname();
    mkdir(folder);
    start = cd(folder);
    leave = onCleanup(@() remove(folder, start));
end

function remove(folder, start)
    cd(start);
    confirm_recursive_rmdir(false, 'local');
    rmdir(folder, 's');
end
